package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.text.Wording;

/** The warnings that a fit earns apart from a boundary: where its numbers exist, but deserve less trust. */
final class Cautions {
    private static final int DETECTS_PER_PARAMETER = 5;
    private static final int ENOUGH_CLUSTERS = 30;
    /** Log-likelihoods this close do not tell two fits apart: it is about half of chi-square's 95% point. */
    static final double CLOSE = 2;
    /** An SE of this size in the log odds lets τ be anything from 1% to 99%. */
    private static final double VAGUE_LOGIT = 2.5;
    /** An SE of this size in a log shape is a factor of 7 either way. */
    private static final double VAGUE_SHAPE = 1;

    /** A robust SE this far below the model's has usually collapsed: one row or cluster alone fits its term. */
    private static final double COLLAPSED_SE = 0.2;

    private static final int LISTED = 6;

    private final Problem problem;
    private final List<Coefficient> coefficients;
    private final List<String> sentences = new ArrayList<>();

    private Cautions(Problem problem, List<Coefficient> coefficients) {
        this.problem = problem;
        this.coefficients = coefficients;
    }

    static List<String> of(
            Problem problem,
            Dataset dataset,
            Summit summit,
            Identification identification,
            List<Coefficient> coefficients,
            double[][] modelCovariance,
            Inference inference) {
        Cautions cautions = new Cautions(problem, coefficients);
        cautions.aliased();
        cautions.fewDetects();
        cautions.weak(identification.covariance());
        cautions.rivals(summit, identification.status());
        cautions.overconfidence(summit, identification.covariance());
        cautions.collapsed(modelCovariance);
        cautions.inference(dataset, inference);
        return cautions.sentences;
    }

    private String name(int parameter) {
        Coefficient coefficient = coefficients.get(parameter);
        return Wording.quoted(coefficient.term()) + " ("
                + coefficient.component().id() + ")";
    }

    private void aliased() {
        List<String> constant = new ArrayList<>();
        List<String> combined = new ArrayList<>();
        for (int j = 0; j < coefficients.size(); j++) {
            if (coefficients.get(j).state() == Coefficient.State.ALIASED) {
                (problem.coordinates.isConstant(j) ? constant : combined).add(name(j));
            }
        }
        if (!constant.isEmpty()) {
            sentences.add("Constant in the rows used, and so without a coefficient: " + Wording.list(constant, LISTED)
                    + ". Leave such columns out.");
        }
        if (!combined.isEmpty()) {
            sentences.add("Aliased, that is a combination of earlier columns, and so without a coefficient: "
                    + Wording.list(combined, LISTED) + ". The earlier columns' coefficients include their effect.");
        }
    }

    private void fewDetects() {
        long detects = Math.round(problem.moments().detects().cases());
        int parameters = problem.geometry.free().length;
        if (detects < (long) DETECTS_PER_PARAMETER * parameters) {
            sentences.add(
                    "Too few detects: " + Wording.count(detects, "detect") + " for "
                            + Wording.count(parameters, "parameter") + ", where at least " + DETECTS_PER_PARAMETER
                            + " for each are advisable. Estimates may be biased and intervals too narrow. Use fewer covariates.");
        }
    }

    private void weak(double[][] covariance) {
        Coordinates coordinates = problem.coordinates;
        List<String> vague = new ArrayList<>();
        for (int j = coordinates.firstLogit(); j < coordinates.size(); j++) {
            double bar = coordinates.component(j) == Component.LOGIT ? VAGUE_LOGIT : VAGUE_SHAPE;
            if (coefficients.get(j).state() == Coefficient.State.ESTIMATED && effect(covariance, j) > bar) {
                vague.add(name(j));
            }
        }
        if (!vague.isEmpty()) {
            sentences.add("Weakly identified: the data say little about " + Wording.list(vague, LISTED)
                    + ". Prefer profile intervals to standard errors here, or fit a simpler model.");
        }
    }

    /** A parameter's SE; for a number, that of its effect over two standard deviations, like a 0/1 column's. */
    private double effect(double[][] covariance, int parameter) {
        boolean number = parameter > problem.coordinates.firstLogit()
                && parameter < problem.coordinates.firstShape()
                && problem.coordinates.levelsAround(parameter) == 0;
        return Math.sqrt(covariance[parameter][parameter]
                * (number ? 4 * problem.geometry.metric()[parameter][parameter] : 1));
    }

    private void rivals(Summit summit, Status status) {
        double gain = summit.best().value() - summit.withoutPointMass().height();
        if (gain < CLOSE && (gain > 1e-6 || status == Status.CONVERGED) && !problem.spec.isPenalized()) {
            sentences.add("The point mass is weakly identified: the tobit model, which has none, fits almost as well"
                    + " (its log-likelihood is lower by " + Wording.twoDecimals(gain) + "). Run the point-mass test"
                    + " before reading the logit component.");
        }
        double lead = summit.best().value() - summit.rival();
        if (lead >= 0 && lead < CLOSE && status == Status.CONVERGED) {
            sentences.add(
                    "The likelihood has a second maximum, with other estimates and a log-likelihood lower by only "
                            + Wording.twoDecimals(lead) + ". Wald intervals do not allow for it.");
        }
        double excess = summit.cliff() - summit.best().value();
        if (excess > 0.005) {
            sentences.add("The log-likelihood is higher by " + Wording.twoDecimals(excess) + " where the probability of"
                    + " being a responder jumps from 0 to 1 along a numeric logit covariate. A few non-detects at the"
                    + " end of its range do that by chance, so that solution is not reported; but the logit component"
                    + " is less certain than it looks.");
        }
    }

    /**
     * Standard errors describe a parabola, and mislead where the likelihood falls to the tobit fit by less than half of
     * what that says. A tobit fit that lies far below is another hill, which hardly widens a profile interval.
     */
    private void overconfidence(Summit summit, double[][] covariance) {
        double fall = summit.best().value() - summit.withoutPointMass().height();
        double expected = 0;
        for (int j = 0; j < coefficients.size(); j++) {
            Coefficient coefficient = coefficients.get(j);
            if (coefficient.component() != Component.LOGIT && coefficient.state() == Coefficient.State.ESTIMATED) {
                double offset =
                        summit.withoutPointMass().theta()[j] - summit.best().theta()[j];
                expected = Math.max(expected, 0.5 * offset * offset / covariance[j][j]);
            }
        }
        if (fall < 2 * CLOSE && expected > 2 * Math.max(fall, CLOSE)) {
            sentences.add("The standard errors may be too small: the tobit model has very different estimates, and"
                    + " its log-likelihood is lower by only " + Wording.twoDecimals(Math.max(0, fall))
                    + ". Rely on profile intervals, not on standard errors or Wald intervals.");
        }
    }

    private void collapsed(double[][] modelCovariance) {
        List<String> collapsed = new ArrayList<>();
        for (int j = 0; j < coefficients.size(); j++) {
            if (coefficients.get(j).se() < COLLAPSED_SE * Math.sqrt(modelCovariance[j][j])) {
                collapsed.add(name(j));
            }
        }
        if (!collapsed.isEmpty()) {
            sentences.add(
                    "The robust standard error is under a fifth of the model's for " + Wording.list(collapsed, LISTED)
                            + ". Where a term rests on one row or one cluster, it is far too small: use the model's.");
        }
    }

    private void inference(Dataset dataset, Inference inference) {
        boolean sandwich = inference.standardErrors() == Inference.StandardErrors.SANDWICH;
        int[] clusters = dataset.clusters();
        if (clusters != null && Sandwich.clusterCount(clusters) < Math.max(ENOUGH_CLUSTERS, coefficients.size() + 1)) {
            sentences.add("With only " + Wording.count(Sandwich.clusterCount(clusters), "cluster")
                    + ", cluster-robust standard errors tend to be too small.");
        }
        if (inference.intervals() != Inference.Intervals.PROFILE) {
            return;
        }
        if (sandwich || clusters != null) {
            sentences.add("The profile intervals come from the model's likelihood: unlike the standard errors, they are"
                    + " not robust. Use Wald intervals for robust ones.");
        }
        List<String> open = new ArrayList<>();
        for (int j = 0; j < coefficients.size(); j++) {
            Coefficient coefficient = coefficients.get(j);
            if (coefficient.state() == Coefficient.State.ESTIMATED
                    && Double.isNaN(coefficient.lower() + coefficient.upper())) {
                open.add(name(j));
            }
        }
        if (!open.isEmpty()) {
            sentences.add("The profile interval has an open end, shown as missing, for " + Wording.list(open, LISTED)
                    + ": the likelihood never falls far enough on that side.");
        }
    }
}

package org.bernoullibs.core.fit;

import java.util.Arrays;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.structure.RowTerms;

/** Each row's share of the score, in the user's parameters. Each thread needs a {@link #copy}. */
public final class RowScores {
    private final Dataset dataset;
    private final ModelSpec spec;
    private final double[] continuous;
    private final double[] logit;
    private final double[] shapes;
    private final Distribution distribution;
    private final RowTerms terms;

    RowScores(Dataset dataset, ModelSpec spec, double[] continuous, double[] logit, double[] shapes) {
        this.dataset = dataset;
        this.spec = spec;
        this.continuous = continuous;
        this.logit = logit;
        this.shapes = shapes;
        distribution = spec.family().at(shapes);
        terms = new RowTerms(1, shapes.length > 1);
    }

    public static RowScores of(Dataset dataset, Estimate estimate) {
        return new RowScores(
                dataset,
                estimate.spec(),
                estimate.values(Component.CONTINUOUS),
                estimate.values(Component.LOGIT),
                estimate.values(Component.SHAPE));
    }

    public RowScores copy() {
        return new RowScores(dataset, spec, continuous, logit, shapes);
    }

    /** Writes the score of one case of this row, whatever the row's weight. */
    public void score(int row, double[] out) {
        Observations observations = dataset.observations();
        Family family = spec.family();
        boolean hasLogit = spec.structure().hasLogit();
        double mu = dataset.continuous().times(continuous, row);
        Censoring kind = observations.kind(row);
        double value = observations.values()[row];
        terms.errors[0] = family.toWorking(value) - mu;
        terms.uppers[0] = kind == Censoring.INTERVAL
                ? family.toWorking(observations.upperBound(row)) - mu
                : Double.POSITIVE_INFINITY;
        if (spec.structure().usesDetectLimits()) {
            terms.floors[0] =
                    family.toWorking(RowTerms.floor(value, observations.limits()[row])) - mu;
        }
        terms.eta[0] = hasLogit ? dataset.logit().times(logit, row) : 0;
        terms.compute(
                spec.structure(),
                distribution,
                new RowTerms.Layout(kind == Censoring.EXACT ? 1 : 0, kind == Censoring.BELOW ? 0 : 1, 1));
        Arrays.fill(out, 0);
        spread(dataset.continuous(), row, terms.jets.m[0], out, 0);
        if (hasLogit) {
            spread(dataset.logit(), row, terms.e[0], out, continuous.length);
        }
        for (int k = 0; k < shapes.length; k++) {
            out[continuous.length + logit.length + k] = (k == 0 ? terms.jets.a[0] : terms.jets.b[0]) / shapes[k];
        }
    }

    private static void spread(DesignMatrix matrix, int row, double slope, double[] out, int intercept) {
        out[intercept] = slope;
        int at = intercept + 1;
        for (CovariateValues column : matrix.columns()) {
            if (column instanceof CovariateValues.Numbers numbers) {
                out[at] = slope * numbers.values()[row];
            } else if (column instanceof CovariateValues.Levels levels && levels.codes()[row] > 0) {
                out[at + levels.codes()[row] - 1] = slope;
            }
            at += column.covariate().width();
        }
    }

    /** The inverse of the observed information on the training data, where the stored covariance is a sandwich. */
    public static double[][] modelCovariance(Dataset training, Estimate estimate, Monitor monitor) {
        Problem problem = Problem.of(training, estimate.spec(), monitor);
        double[] theta = problem.coordinates.fromUser(estimate.values());
        Point point = problem.newton.objective().evaluate(theta);
        boolean runaway = estimate.coefficients().get(theta.length - 1).state() == Coefficient.State.RUNAWAY;
        Ascent top = new Ascent(point, runaway ? Ascent.End.RUNAWAY : Ascent.End.TOP, 1);
        return problem.coordinates.covarianceToUser(
                theta, Identification.of(problem, top).covariance());
    }
}

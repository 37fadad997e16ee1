package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Coefficient.State;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.run.Monitor;

/** Fits a model by maximum likelihood. The result is the same for any number of threads. */
public final class Fitter {

    private Fitter() {}

    /** Where the dataset has clusters, the standard errors are cluster-robust whatever the inference asks for. */
    public static Estimate fit(Dataset dataset, ModelSpec spec, Inference asked, Monitor monitor) {
        Inference inference = dataset.clusters() == null
                ? asked
                : new Inference(Inference.StandardErrors.SANDWICH, asked.intervals(), asked.level());
        boolean profile = inference.intervals() == Inference.Intervals.PROFILE;
        Problem problem = Problem.of(dataset, spec, monitor.part(0, profile ? 0.2 : 1));
        Summit summit = Search.run(problem);
        Ascent best = summit.best();
        double[] theta = best.theta();
        Identification identification = Identification.of(problem, best);

        double[] values = problem.coordinates.toUser(theta);
        double[][] modelCovariance = problem.coordinates.covarianceToUser(theta, identification.covariance());
        Estimability estimability = Estimability.of(problem, theta, identification, modelCovariance);
        double[][] covariance = inference.standardErrors() == Inference.StandardErrors.SANDWICH
                ? Sandwich.covariance(problem, dataset, values, modelCovariance)
                : modelCovariance;

        Design continuous = dataset.continuous().design();
        Design logit = spec.structure().hasLogit() ? dataset.logit().design() : new Design(List.of());
        List<String> terms = terms(spec, continuous, logit);
        double z = -Normal.quantile((1 - inference.level()) / 2);
        List<Coefficient> coefficients = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            Component component = problem.coordinates.component(j);
            State state = estimability.states()[j];
            double se = state == State.ESTIMATED ? Math.sqrt(covariance[j][j]) : Double.NaN;
            if (!Double.isFinite(values[j] + covariance[j][j])) {
                throw new FitException(spec.label());
            }
            double[] ends = wald(component, values[j], z * se);
            if (profile && state == State.ESTIMATED) {
                monitor.progress(0.2 + 0.8 * j / values.length, "Profiling " + terms.get(j));
                Profile curve = new Profile(problem, summit, identification.covariance(), j);
                ends = new double[] {curve.end(-1, z), curve.end(1, z)};
            }
            coefficients.add(new Coefficient(component, terms.get(j), state, values[j], se, ends[0], ends[1]));
        }

        List<String> warnings = new ArrayList<>();
        if (identification.status() == Status.BOUNDARY) {
            double[] logShapes = Arrays.copyOfRange(theta, problem.coordinates.firstShape(), theta.length);
            warnings.addAll(BoundaryStory.of(dataset, spec, coefficients, logShapes, monitor));
        }
        warnings.addAll(
                Cautions.of(problem, dataset, summit, identification, coefficients, modelCovariance, inference));
        FitStatistics statistics = statistics(problem, best, identification.status());
        return new Estimate(
                spec,
                continuous,
                logit,
                coefficients,
                covariance,
                estimability.directions(),
                inference,
                statistics,
                warnings);
    }

    private static List<String> terms(ModelSpec spec, Design continuous, Design logit) {
        List<String> terms = new ArrayList<>(continuous.terms());
        if (spec.structure().hasLogit()) {
            terms.addAll(logit.terms());
        }
        terms.addAll(spec.family().shapeNames());
        return terms;
    }

    /** A shape's interval is made for its logarithm, so that it stays positive. */
    private static double[] wald(Component component, double value, double reach) {
        if (component != Component.SHAPE) {
            return new double[] {value - reach, value + reach};
        }
        double upper = value * Math.exp(reach / value);
        return new double[] {value * Math.exp(-reach / value), Double.isInfinite(upper) ? Double.NaN : upper};
    }

    private static FitStatistics statistics(Problem problem, Ascent best, Status status) {
        double working = problem.workingLogLik(best);
        return new FitStatistics(
                status,
                working + problem.data.logJacobian(),
                problem.spec.family().logScale() ? working : Double.NaN,
                problem.geometry.free().length,
                Math.round(problem.likelihood.cases()),
                best.evaluations());
    }
}

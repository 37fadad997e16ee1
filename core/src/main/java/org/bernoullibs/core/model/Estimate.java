package org.bernoullibs.core.model;

import java.util.List;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.family.Distribution;

/**
 * What fitting a dataset gives. Nobody changes its arrays. Matrices and directions follow the order of the
 * coefficients: continuous, logit (none for a structure without that component), then the shapes themselves.
 *
 * @param covariance finite throughout. For a parameter without an SE it holds what a generalized inverse gives,
 *     which is meant only for functions that do not change along the flat directions: report it as missing
 * @param flatDirections directions in which the likelihood does not change, through aliasing or a boundary, each
 *     about one standardized unit long. A function of the parameters that changes along one has no interval
 * @param warnings what happened and what to do, in the user's terms
 */
public record Estimate(
        ModelSpec spec,
        Design continuous,
        Design logit,
        List<Coefficient> coefficients,
        double[][] covariance,
        List<FlatDirection> flatDirections,
        Inference inference,
        FitStatistics statistics,
        List<String> warnings) {

    public Estimate {
        coefficients = List.copyOf(coefficients);
        flatDirections = List.copyOf(flatDirections);
        warnings = List.copyOf(warnings);
    }

    /** A direction in the parameters, and why the data are silent on it: ALIASED or RUNAWAY. */
    public record FlatDirection(Coefficient.State cause, double[] vector) {}

    /** The values that predictions use, for all parameters. */
    public double[] values() {
        return coefficients.stream().mapToDouble(Coefficient::value).toArray();
    }

    /** The values that predictions use for one component. */
    public double[] values(Component component) {
        return coefficients.stream()
                .filter(coefficient -> coefficient.component() == component)
                .mapToDouble(Coefficient::value)
                .toArray();
    }

    public Distribution distribution() {
        return spec.family().at(values(Component.SHAPE));
    }
}

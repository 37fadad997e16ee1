package org.bernoullibs.core.simulate;

import java.util.List;
import java.util.stream.IntStream;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.InputException;

/**
 * A model with typed parameters, and how its covariates are drawn. Each component lists its intercept and then a slope
 * for each of the first covariates, so the longer list decides how many covariates there are.
 *
 * @param shapes the family's shape terms, in the order of {@link Family#shapeNames()}
 * @param logit emptied for a structure without that component
 * @param limit the detection limit of every row, on the response's scale
 */
public record Scenario(
        Structure structure,
        Family family,
        List<Double> shapes,
        List<Double> continuous,
        List<Double> logit,
        CovariateDistribution covariates,
        double limit) {
    public static final int MAX_COVARIATES = 100;

    /** The simulation design of the Bernoulli/BS paper, at one of its five values of alpha. */
    public static final Scenario PAPER = new Scenario(
            Structures.MIXTURE,
            Families.BS,
            List.of(0.5),
            List.of(0.2, 0.5),
            List.of(1.0, 2.0),
            CovariateDistribution.UNIFORM,
            1);

    public Scenario {
        shapes = List.copyOf(shapes);
        continuous = List.copyOf(continuous);
        logit = structure.hasLogit() ? List.copyOf(logit) : List.of();
        checkShapes(family, shapes);
        checkCoefficients("continuous", continuous);
        if (structure.hasLogit()) {
            checkCoefficients("logit", logit);
        }
        checkLimit(family, limit);
    }

    private static void checkShapes(Family family, List<Double> shapes) {
        List<String> names = family.shapeNames();
        if (shapes.size() != names.size()) {
            throw new InputException("The " + family.label() + " family needs one value for each of its shape terms ("
                    + String.join(", ", names) + "), but the number given is " + shapes.size() + ".");
        }
        for (int j = 0; j < shapes.size(); j++) {
            if (!(shapes.get(j) > 0 && Double.isFinite(shapes.get(j)))) {
                throw new InputException(
                        "The shape term " + names.get(j) + " must be a positive number, but is " + shapes.get(j) + ".");
            }
        }
    }

    private static void checkCoefficients(String component, List<Double> coefficients) {
        if (coefficients.isEmpty() || coefficients.size() > MAX_COVARIATES + 1) {
            throw new InputException("The " + component + " component needs an intercept and at most " + MAX_COVARIATES
                    + " slopes, but has " + coefficients.size() + " coefficients.");
        }
        if (!coefficients.stream().allMatch(Double::isFinite)) {
            throw new InputException(
                    "The " + component + " coefficients must be finite numbers, but are " + coefficients + ".");
        }
    }

    static void checkLimit(Family family, double limit) {
        if (!Double.isFinite(limit)) {
            throw new InputException("The limit must be a finite number, but is " + limit + ".");
        }
        if (family.logScale() && limit <= 0) {
            throw new InputException("The limit must be positive under the " + family.label() + " family, but is "
                    + limit + ". For data without censoring, give a very small limit.");
        }
    }

    /** The covariates' names: x where there is one, else x1, x2 and so on. */
    public List<String> covariateNames() {
        int count = Math.max(continuous.size(), logit.size()) - 1;
        return count == 1
                ? List.of("x")
                : IntStream.rangeClosed(1, count).mapToObj(j -> "x" + j).toList();
    }

    public Scenario withShapes(List<Double> others) {
        return new Scenario(structure, family, others, continuous, logit, covariates, limit);
    }
}

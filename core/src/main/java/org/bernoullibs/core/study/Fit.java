package org.bernoullibs.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Status;

/**
 * What a study keeps of one replicate. It is exactly what a table can carry, so that a merged study equals a whole one.
 *
 * @param numbers each parameter's estimate, lower and upper bound. All three are NaN where it was not estimated, and
 *     a bound alone where the interval is open on that side
 */
record Fit(Ending ending, double[] numbers) {
    static final int NUMBERS_PER_PARAMETER = 3;

    /** How the fit ended. */
    enum Ending {
        CONVERGED,
        BOUNDARY,
        FAILED;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Fit {
        // Adding 0 turns −0 into 0, as some files would.
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = Double.isFinite(numbers[k]) ? numbers[k] + 0.0 : Double.NaN;
        }
    }

    static Fit failed(int parameters) {
        return new Fit(Ending.FAILED, missing(parameters));
    }

    static Fit of(Estimate estimate) {
        List<Coefficient> coefficients = estimate.coefficients();
        double[] numbers = missing(coefficients.size());
        for (int j = 0; j < coefficients.size(); j++) {
            Coefficient coefficient = coefficients.get(j);
            if (coefficient.state() == Coefficient.State.ESTIMATED && !Double.isNaN(coefficient.se())) {
                numbers[NUMBERS_PER_PARAMETER * j] = coefficient.value();
                numbers[NUMBERS_PER_PARAMETER * j + 1] = coefficient.lower();
                numbers[NUMBERS_PER_PARAMETER * j + 2] = coefficient.upper();
            }
        }
        return new Fit(
                estimate.statistics().status() == Status.CONVERGED ? Ending.CONVERGED : Ending.BOUNDARY, numbers);
    }

    private static double[] missing(int parameters) {
        double[] numbers = new double[NUMBERS_PER_PARAMETER * parameters];
        Arrays.fill(numbers, Double.NaN);
        return numbers;
    }

    double estimate(int parameter) {
        return numbers[NUMBERS_PER_PARAMETER * parameter];
    }

    /** Whether the parameter's interval leaves this value out. */
    boolean excludes(int parameter, double value) {
        return value < numbers[NUMBERS_PER_PARAMETER * parameter + 1]
                || value > numbers[NUMBERS_PER_PARAMETER * parameter + 2];
    }
}

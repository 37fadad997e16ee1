package org.bernoullibs.core.fit;

import static org.bernoullibs.core.data.DesignMatrix.INTERCEPT_ONLY;
import static org.bernoullibs.core.fit.Draws.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.Inference.Intervals;
import org.bernoullibs.core.model.Inference.StandardErrors;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

/** A two-part normal model solves on paper. The detects 1, 2, 3 and 6 have mean 3 and variance 3.5; two rows are not. */
class ClosedFormTest {
    private static final ModelSpec SPEC = new ModelSpec(Structures.TWO_PART, Families.NORMAL, false);
    private static final double CHI_SQUARE_95 = 3.841458820694124;

    private static Dataset data(int[] clusters) {
        byte below = Censoring.BELOW.code();
        byte exact = Censoring.EXACT.code();
        Observations observations = new Observations(
                new byte[] {exact, exact, exact, exact, below, below},
                new double[] {1, 2, 3, 6, 0, 0},
                null,
                new double[6],
                null);
        return new Dataset(observations, INTERCEPT_ONLY, INTERCEPT_ONLY, clusters);
    }

    private static List<Coefficient> fit(int[] clusters, StandardErrors errors, Intervals intervals) {
        return Fitter.fit(data(clusters), SPEC, new Inference(errors, intervals, 0.95), ONE)
                .coefficients();
    }

    @Test
    void estimatesAndStandardErrors() {
        Estimate estimate = Draws.fit(data(null), SPEC);
        double[][] expected = {
            {3, Math.sqrt(3.5 / 4)}, {Math.log(2), Math.sqrt(0.75)}, {Math.sqrt(3.5), Math.sqrt(3.5 / 8)}
        };
        for (int j = 0; j < 3; j++) {
            assertEquals(expected[j][0], estimate.coefficients().get(j).value(), 1e-9);
            assertEquals(expected[j][1], estimate.coefficients().get(j).se(), 1e-5);
        }
        double logLik = -2 * (Math.log(2 * Math.PI * 3.5) + 1) + 4 * Math.log(2.0 / 3) + 2 * Math.log(1.0 / 3);
        assertEquals(logLik, estimate.statistics().logLik(), 1e-10);
        assertEquals(3 * Math.log(6) - 2 * logLik, estimate.statistics().bic(), 1e-9);
        assertTrue(estimate.warnings().get(0).startsWith("Too few detects: 4 detects for 3 parameters"));
    }

    @Test
    void profileIntervalOfTheMean() {
        // Twice the fall is 4 log(1 + d² / 3.5) at a distance d from the mean.
        double reach = Math.sqrt(3.5 * Math.expm1(CHI_SQUARE_95 / 4));
        Coefficient mean = fit(null, StandardErrors.MODEL, Intervals.PROFILE).get(0);
        assertEquals(3 - reach, mean.lower(), 1e-6);
        assertEquals(3 + reach, mean.upper(), 1e-6);
    }

    @Test
    void profileIntervalOfTheScale() {
        Coefficient sigma = fit(null, StandardErrors.MODEL, Intervals.PROFILE).get(2);
        for (double end : new double[] {sigma.lower(), sigma.upper()}) {
            double ratio = 3.5 / (end * end);
            assertEquals(CHI_SQUARE_95, 4 * (ratio - 1 - Math.log(ratio)), 1e-5);
        }
        assertTrue(sigma.lower() < sigma.value() && sigma.value() < sigma.upper());
    }

    @Test
    void sandwichOfTheScaleUsesTheFourthMoment() {
        // The squared residuals are 4, 1, 0 and 9, and each case moves σ by (r² − 3.5) / (8σ).
        double variance = (0.25 + 6.25 + 12.25 + 30.25) / (64 * 3.5);
        assertEquals(
                Math.sqrt(variance),
                fit(null, StandardErrors.SANDWICH, Intervals.WALD).get(2).se(),
                1e-5);
    }

    @Test
    void clustersAddTheirResidualsFirst() {
        // The clusters' residuals add to −3, 3 and 0.
        List<Coefficient> coefficients = fit(new int[] {0, 0, 1, 1, 2, 2}, StandardErrors.MODEL, Intervals.WALD);
        assertEquals(Math.sqrt(1.5 * 18 / 16), coefficients.get(0).se(), 1e-5);
    }
}

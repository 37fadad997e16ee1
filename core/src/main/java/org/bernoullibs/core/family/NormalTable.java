package org.bernoullibs.core.family;

/**
 * log Φ and its slope for |z| &lt; 8, from Taylor series about points 1/128 apart. Every non-detect of every pass needs
 * them, and one short polynomial is several times faster than erfcx, a logarithm and a division in a row.
 */
final class NormalTable {
    static final double REACH = 8;

    private static final int POINTS_PER_UNIT = 128;
    private static final int TERMS = 8;
    private static final double[] SERIES = series();

    private NormalTable() {}

    private static double[] series() {
        int points = (int) (2 * REACH * POINTS_PER_UNIT) + 1;
        double[] series = new double[points * TERMS];
        double[] hazard = new double[TERMS];
        Jet jet = new Jet();
        for (int point = 0; point < points; point++) {
            double z = (double) point / POINTS_PER_UNIT - REACH;
            Normal.logCdfFromMillsRatio(z, jet);
            series[point * TERMS] = jet.value;
            hazard[0] = jet.m;
            // The slope h of log Φ solves h' = −h (z + h), which gives each coefficient from the earlier ones.
            for (int k = 0; k + 1 < TERMS; k++) {
                series[point * TERMS + k + 1] = hazard[k] / (k + 1);
                double product = z * hazard[k] + (k > 0 ? hazard[k - 1] : 0);
                for (int i = 0; i <= k; i++) {
                    product += hazard[i] * hazard[k - i];
                }
                hazard[k + 1] = -product / (k + 1);
            }
        }
        return series;
    }

    /** As {@link Normal#logCdf(double, Jet)}. Horner's rule in d² gives the series and its slope together. */
    static void logCdf(double z, Jet out) {
        double rounded = z * POINTS_PER_UNIT + Inlined.ROUNDER;
        double d = z - (rounded - Inlined.ROUNDER) * (1.0 / POINTS_PER_UNIT);
        int at = ((int) Double.doubleToRawLongBits(rounded) + (int) (REACH * POINTS_PER_UNIT)) * TERMS;
        double[] c = SERIES;
        double d2 = d * d;
        // The even and the odd terms are two short chains, which need not wait for each other.
        double even1 = c[at + 6] * d2 + c[at + 4];
        double odd1 = c[at + 7] * d2 + c[at + 5];
        double even2 = even1 * d2 + c[at + 2];
        double odd2 = odd1 * d2 + c[at + 3];
        double odd = odd2 * d2 + c[at + 1];
        double evenSlope = (c[at + 6] * d2 + even1) * d2 + even2;
        double oddSlope = (c[at + 7] * d2 + odd1) * d2 + odd2;
        double hazard = odd + 2 * d * (evenSlope + d * oddSlope);
        out.value = c[at] + (even2 * d2 + odd * d);
        out.m = hazard;
        out.mm = -hazard * (z + hazard);
    }
}

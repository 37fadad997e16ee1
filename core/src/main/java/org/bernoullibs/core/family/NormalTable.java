package org.bernoullibs.core.family;

/**
 * log Φ and its slope for |z| &lt; 8, from Taylor series about points 1/32 apart. Every non-detect of every pass needs
 * them, and one short polynomial is several times faster than erfcx, a logarithm and a division in a row.
 */
final class NormalTable {
    static final double REACH = 8;

    private static final int POINTS_PER_UNIT = 32;
    private static final int TERMS = 10;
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

    /** As {@link Normal#logCdf(double, Jet)}. The terms are paired so that the products need not wait for each other. */
    static void logCdf(double z, Jet out) {
        double nearest = Math.rint(z * POINTS_PER_UNIT);
        double d = z - nearest * (1.0 / POINTS_PER_UNIT);
        int at = ((int) nearest + (int) (REACH * POINTS_PER_UNIT)) * TERMS;
        double[] c = SERIES;
        double d2 = d * d;
        double d4 = d2 * d2;
        double low = c[at + 1] + c[at + 2] * d + (c[at + 3] + c[at + 4] * d) * d2;
        double high = c[at + 5] + c[at + 6] * d + (c[at + 7] + c[at + 8] * d) * d2 + c[at + 9] * d4;
        double lowSlope = c[at + 1] + 2 * c[at + 2] * d + (3 * c[at + 3] + 4 * c[at + 4] * d) * d2;
        double highSlope =
                5 * c[at + 5] + 6 * c[at + 6] * d + (7 * c[at + 7] + 8 * c[at + 8] * d) * d2 + 9 * c[at + 9] * d4;
        double hazard = lowSlope + highSlope * d4;
        out.value = c[at] + (low + high * d4) * d;
        out.m = hazard;
        out.mm = -hazard * (z + hazard);
    }
}

package org.bernoullibs.core.family;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution in logs, right however far out. */
public final class Normal {
    static final double LOG_ROOT_TWO_PI = 0.9189385332046728;
    private static final double ROOT_TWO = 1.4142135623730951;
    private static final double ROOT_HALF = 0.7071067811865476;
    private static final double ROOT_HALF_PI = 1.2533141373155003;
    private static final double INVERSE_ROOT_TWO_PI = 0.3989422804014327;
    /** Below this, exp(logP) nears the smallest double. */
    private static final double SMALLEST_LOG_P = -700;

    private Normal() {}

    public static double logCdf(double z) {
        Jet jet = new Jet();
        logCdf(z, jet);
        return jet.value;
    }

    /** Leaves log Φ(z) in {@code value}, and its first and second derivative in z in {@code m} and {@code mm}. */
    static void logCdf(double z, Jet out) {
        if (Math.abs(z) < NormalTable.REACH) {
            NormalTable.logCdf(z, out);
        } else {
            logCdfFromMillsRatio(z, out);
        }
    }

    static void logCdfFromMillsRatio(double z, Jet out) {
        double mills = millsRatio(Math.abs(z));
        if (z < 0) {
            double hazard = 1 / mills;
            out.value = Math.log(mills) - 0.5 * z * z - LOG_ROOT_TWO_PI;
            out.m = hazard;
            out.mm = -hazard * hazardExcess(-z, hazard);
        } else {
            double density = INVERSE_ROOT_TWO_PI * Math.exp(-0.5 * z * z);
            double tail = density * mills;
            double hazard = density / (1 - tail);
            out.value = Logs.log1p(-tail);
            out.m = hazard;
            out.mm = hazard == 0 ? 0 : -hazard * (z + hazard);
        }
    }

    /** (1 − Φ(x)) / φ(x). */
    static double millsRatio(double x) {
        return ROOT_HALF_PI * Erfcx.value(x * ROOT_HALF);
    }

    /** hazard − x. Far out that difference cancels, and Laplace's continued fraction gives it directly. */
    private static double hazardExcess(double x, double hazard) {
        if (x < 30) {
            return hazard - x;
        }
        return 1 / (x + 2 / (x + 3 / (x + 4 / (x + 5 / (x + 6 / (x + 7 / x))))));
    }

    public static double quantile(double p) {
        return -ROOT_TWO * InverseErfc.value(2 * p);
    }

    /** The z with log Φ(z) = logP. */
    public static double quantileOfLog(double logP) {
        if (logP > Logs.LOG_HALF) {
            return -quantile(Logs.oneMinusExp(logP));
        }
        if (!(logP < SMALLEST_LOG_P) || Double.isInfinite(logP)) {
            return quantile(Math.exp(logP));
        }
        double z = -ROOT_TWO * Math.sqrt(-logP);
        Jet jet = new Jet();
        for (int i = 0; i < 5; i++) {
            logCdf(z, jet);
            z -= (jet.value - logP) / jet.m;
        }
        return z;
    }
}

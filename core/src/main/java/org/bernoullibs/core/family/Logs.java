package org.bernoullibs.core.family;

/** Arithmetic on logarithms. Java 17 calls native code for log1p and expm1, so these build on exp and log alone. */
public final class Logs {
    static final double LOG_HALF = -0.6931471805599453;

    private Logs() {}

    /** log(1 + x). */
    public static double log1p(double x) {
        double u = 1 + x;
        return u > 0 && u < Double.POSITIVE_INFINITY ? Math.log(u) + (x - (u - 1)) / u : Math.log(u);
    }

    /** 1 − exp(x), for x ≤ 0. */
    public static double oneMinusExp(double x) {
        double u = Math.exp(x);
        if (x < LOG_HALF) {
            return 1 - u;
        }
        return u == 1 ? -x : (1 - u) * (x / Math.log(u));
    }

    /** log(1 − exp(x)), for x ≤ 0. */
    public static double logOneMinusExp(double x) {
        return x < LOG_HALF ? log1p(-Math.exp(x)) : Math.log(oneMinusExp(x));
    }

    /** log(exp(x) + exp(y)). */
    public static double logSum(double x, double y) {
        double larger = Math.max(x, y);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + log1p(Math.exp(-Math.abs(x - y)));
    }

    /** log logistic(x). */
    public static double logLogistic(double x) {
        return Math.min(x, 0) - log1p(Math.exp(-Math.abs(x)));
    }
}

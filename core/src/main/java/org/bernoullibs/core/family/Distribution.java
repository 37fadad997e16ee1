package org.bernoullibs.core.family;

/** The distribution of the error e = y − μ on a family's working scale. Immutable. */
public interface Distribution {

    /** Writes log f(e) and its derivatives. */
    void logDensity(double e, Jet out);

    /** Writes log F(e) and its derivatives, for a finite e. */
    void logCdf(double e, Jet out);

    /** Writes log (1 − F(e)) and its derivatives, for a finite e. */
    void logSurvival(double e, Jet out);

    /** The e with log F(e) = logP. */
    double quantileOfLog(double logP);

    /** The e with log (1 − F(e)) = logP. */
    double upperQuantileOfLog(double logP);

    /** E[T] on the response's scale; NaN where it does not exist. */
    double mean(double mu);

    /** E[T | error ≤ e] on the response's scale, for a finite e; NaN where it does not exist. */
    double meanBelow(double mu, double e);

    /** E[T | error > e] on the response's scale, for a finite e; NaN where it does not exist. */
    double meanAbove(double mu, double e);

    /** {@link #logDensity(double, Jet)} for a stretch of rows. A family may override it with vectorized loops. */
    default void logDensities(double[] e, Jets out, int from, int to) {
        Jet jet = new Jet();
        for (int i = from; i < to; i++) {
            logDensity(e[i], jet);
            out.set(i, jet);
        }
    }

    /** The same for {@link #logCdf(double, Jet)}. A simulated row that has no limit has e = −∞, and so that value. */
    default void logCdfs(double[] e, Jets out, int from, int to) {
        Jet jet = new Jet();
        for (int i = from; i < to; i++) {
            if (e[i] == Double.NEGATIVE_INFINITY) {
                jet.compose(Double.NEGATIVE_INFINITY, 0, 0);
            } else {
                logCdf(e[i], jet);
            }
            out.set(i, jet);
        }
    }

    default double quantile(double p) {
        return p <= 0.5 ? quantileOfLog(Math.log(p)) : upperQuantileOfLog(Math.log(1 - p));
    }

    default double logDensity(double e) {
        Jet jet = new Jet();
        logDensity(e, jet);
        return jet.value;
    }

    default double logCdf(double e) {
        if (Double.isInfinite(e)) {
            return e > 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        Jet jet = new Jet();
        logCdf(e, jet);
        return jet.value;
    }

    default double logSurvival(double e) {
        if (Double.isInfinite(e)) {
            return e < 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        Jet jet = new Jet();
        logSurvival(e, jet);
        return jet.value;
    }
}

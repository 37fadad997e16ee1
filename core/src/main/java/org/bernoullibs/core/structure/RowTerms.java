package org.bernoullibs.core.structure;

import java.util.Arrays;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.family.Jets;
import org.bernoullibs.core.family.Logs;

/**
 * Some rows' log-likelihoods with their derivatives: those of {@link #jets}, and those that involve the logit predictor
 * ({@code e}). A row's value is its jet's plus the log of its factor. The factor lies between ½ and 2, so a caller can
 * multiply hundreds of them and take one logarithm. One thread fills in the rows, computes, and does so again.
 */
public final class RowTerms {
    /** The value, the limit of a non-detect or the lower bound, on the working scale and less μ. */
    public final double[] errors;
    /** The same for a censored detect's upper bound, which may be infinite. */
    public final double[] uppers;
    /** The same for a detect's {@link #floor}, where the structure uses it. */
    public final double[] floors;

    public final double[] eta;

    public final Jets jets;
    public final double[] factor;
    public final double[] e;
    public final double[] ee;
    public final double[] em;
    public final double[] ea;
    public final double[] eb;

    final Logistic responder;
    /** Scratch space for a structure. */
    final Logistic hidden;

    final double[] spare;

    /** Where the rows of each kind end: exact values come first, then censored detects, then non-detects. */
    public record Layout(int exact, int detects, int count) {}

    public RowTerms(int size, boolean hasSecondShape) {
        errors = new double[size];
        uppers = new double[size];
        floors = new double[size];
        eta = new double[size];
        jets = new Jets(size, hasSecondShape);
        factor = new double[size];
        e = new double[size];
        ee = new double[size];
        em = new double[size];
        ea = new double[size];
        eb = hasSecondShape ? new double[size] : jets.b;
        responder = new Logistic(size);
        hidden = new Logistic(size);
        spare = new double[size];
    }

    /** Where a detect is truncated. A flagged detect may lie under its limit, which then cannot have been higher. */
    public static double floor(double value, double limit) {
        return limit < value ? limit : value;
    }

    public void compute(Structure structure, Distribution distribution, Layout rows) {
        distribution.logDensities(errors, jets, 0, rows.exact());
        if (rows.exact() < rows.detects()) {
            censored(distribution, rows.exact(), rows.detects());
        }
        if (structure.hidesResponders()) {
            distribution.logCdfs(errors, jets, rows.detects(), rows.count());
        }
        if (structure.hasLogit()) {
            responder.compute(eta, 0, rows.count());
        }
        structure.detects(distribution, this, 0, rows.detects());
        structure.nonDetects(this, rows.detects(), rows.count());
    }

    private void censored(Distribution distribution, int from, int to) {
        Jet jet = new Jet();
        Jet other = new Jet();
        for (int i = from; i < to; i++) {
            if (uppers[i] == Double.POSITIVE_INFINITY) {
                distribution.logSurvival(errors[i], jet);
            } else {
                interval(distribution, errors[i], uppers[i], jet, other);
            }
            jets.set(i, jet);
        }
    }

    /** Sets the jet to log (F(upper) − F(lower)), from the tail in which that does not cancel. */
    private static void interval(Distribution distribution, double lower, double upper, Jet jet, Jet other) {
        distribution.logCdf(lower, other);
        if (other.value < -Math.log(2)) {
            distribution.logCdf(upper, jet);
        } else {
            distribution.logSurvival(lower, jet);
            distribution.logSurvival(upper, other);
        }
        if (other.value > Double.NEGATIVE_INFINITY) {
            other.add(-1, jet);
            double share = Logs.oneMinusExp(other.value);
            double odds = Math.exp(other.value) / share;
            other.compose(Math.log(share), -odds, -odds / share);
            jet.add(1, other);
        }
    }

    /** Divides these rows' likelihoods by the probability of exceeding their floors. */
    void truncate(Distribution distribution, int from, int to) {
        Jet jet = new Jet();
        for (int i = from; i < to; i++) {
            if (floors[i] > Double.NEGATIVE_INFINITY) {
                distribution.logSurvival(floors[i], jet);
                jets.subtract(i, jet);
            }
        }
    }

    /** Multiplies these rows' likelihoods by τ. */
    void responders(int from, int to) {
        for (int i = from; i < to; i++) {
            jets.value[i] += responder.negative[i] * eta[i];
            e[i] = responder.no[i];
        }
        separable(from, to);
    }

    /** Sets these rows' likelihoods to 1 − τ. */
    void nonResponders(int from, int to) {
        jets.clear(from, to);
        for (int i = from; i < to; i++) {
            jets.value[i] = (responder.negative[i] - 1) * eta[i];
            e[i] = -responder.yes[i];
        }
        separable(from, to);
    }

    /** What τ and 1 − τ have in common as factors. */
    private void separable(int from, int to) {
        for (int i = from; i < to; i++) {
            factor[i] = responder.larger[i];
            ee[i] = -responder.yes[i] * responder.no[i];
        }
        uncoupled(from, to);
    }

    /** Leaves these rows' likelihoods as the family gave them. */
    void withoutLogit(int from, int to) {
        Arrays.fill(factor, from, to, 1);
        Arrays.fill(e, from, to, 0);
        Arrays.fill(ee, from, to, 0);
        uncoupled(from, to);
    }

    private void uncoupled(int from, int to) {
        Arrays.fill(em, from, to, 0);
        Arrays.fill(ea, from, to, 0);
        if (jets.hasSecondShape) {
            Arrays.fill(eb, from, to, 0);
        }
    }
}

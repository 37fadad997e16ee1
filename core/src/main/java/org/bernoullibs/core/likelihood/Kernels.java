package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.structure.RowTerm;
import org.bernoullibs.core.structure.Structure;

/** The kernels that depend on the parameters, at one value of them. */
final class Kernels {
    /** A row whose slope and curvature in a predictor are both below this no longer says anything about it. */
    private static final double SILENT = 1e-6;

    private final RowTerms terms;
    private final double[] continuous;
    private final double[] logit;
    private final double responseUnit;

    Kernels(Structure structure, Coordinates coordinates, double[] theta) {
        terms = new RowTerms(structure, coordinates.distribution(theta));
        responseUnit = coordinates.responseUnit();
        continuous = new double[coordinates.columns.slots];
        logit = new double[continuous.length];
        for (int j = 0; j < coordinates.firstLogit(); j++) {
            continuous[coordinates.slot(j)] += theta[j] * responseUnit;
        }
        for (int j = coordinates.firstLogit(); j < coordinates.firstShape(); j++) {
            logit[coordinates.slot(j)] += theta[j];
        }
    }

    /** The log-likelihood with its first and second derivatives. */
    void derivatives(Block block, Sums sums) {
        block.predict(continuous, block.mu);
        block.predict(logit, block.eta);
        Jet plain = new Jet();
        // A block's divisors multiply to no more than 2^512, so one logarithm serves them all.
        double divisors = 1;
        // Three short loops let the processor work on several rows at once; one long loop would not.
        for (int at = 0; at < block.count; at += block.terms.length) {
            int count = Math.min(block.terms.length, block.count - at);
            begin(block, at, count);
            complete(block, at, count);
            divisors *= store(block, at, count, plain);
        }
        plain.value -= Math.log(divisors);
        sums.plain.add(1, plain);
    }

    private void begin(Block block, int at, int count) {
        byte[] kinds = block.rows.kinds();
        double[] values = block.rows.values();
        double[] uppers = block.rows.uppers();
        for (int k = 0; k < count; k++) {
            int i = block.order[at + k];
            int row = block.from + i;
            double upper = uppers == null ? 0 : uppers[row] - block.mu[i];
            terms.begin(kinds[row], values[row] - block.mu[i], upper, block.terms[k]);
        }
    }

    private void complete(Block block, int at, int count) {
        byte[] kinds = block.rows.kinds();
        double[] floors = block.rows.floors();
        for (int k = 0; k < count; k++) {
            int i = block.order[at + k];
            int row = block.from + i;
            terms.complete(kinds[row], floors == null ? 0 : floors[row] - block.mu[i], block.eta[i], block.terms[k]);
        }
    }

    /** Weighs the terms into the block's arrays, and returns the product of the divisors that it has not applied. */
    private static double store(Block block, int at, int count, Jet plain) {
        double[] weights = block.rows.weights();
        double divisors = 1;
        for (int k = 0; k < count; k++) {
            int i = block.order[at + k];
            RowTerm term = block.terms[k];
            Jet jet = term.jet;
            double weight = weights == null ? 1 : weights[block.from + i];
            if (weight == 1) {
                divisors *= term.divisor;
                plain.value += jet.value;
            } else {
                plain.value += weight * term.value();
            }
            plain.a += weight * jet.a;
            plain.b += weight * jet.b;
            plain.aa += weight * jet.aa;
            plain.ab += weight * jet.ab;
            plain.bb += weight * jet.bb;
            block.m[i] = weight * jet.m;
            block.e[i] = weight * term.e;
            block.ma[i] = weight * jet.ma;
            block.ea[i] = weight * term.ea;
            block.mb[i] = weight * jet.mb;
            block.eb[i] = weight * term.eb;
            block.mm[i] = weight * jet.mm;
            block.me[i] = weight * term.em;
            block.ee[i] = weight * term.ee;
        }
        return divisors;
    }

    /** In {@code mm} and {@code ee}, the weight of each row that still says something about μ and about η. */
    void informative(Block block, Sums sums) {
        derivatives(block, sums);
        for (int i = 0; i < block.count; i++) {
            double weight = block.rows.weight(block.from + i);
            double onMu = (Math.abs(block.mm[i]) * responseUnit + Math.abs(block.m[i])) * responseUnit;
            double onEta = Math.abs(block.ee[i]) + Math.abs(block.e[i]);
            block.mm[i] = onMu > SILENT * weight ? weight : 0;
            block.ee[i] = onEta > SILENT * weight ? weight : 0;
        }
    }

    /** The sums of {@link Moments}, which need no parameters. */
    static void moments(Block block, Sums sums) {
        Rows rows = block.rows;
        double[] uppers = rows.uppers();
        byte below = Censoring.BELOW.code();
        byte interval = Censoring.INTERVAL.code();
        double detectSquares = 0;
        double allSquares = 0;
        for (int i = 0; i < block.count; i++) {
            int row = block.from + i;
            double weight = rows.weight(row);
            double detectWeight = rows.kinds()[row] == below ? 0 : weight;
            double y = Double.isInfinite(rows.values()[row]) ? 0 : rows.values()[row];
            y = uppers != null && rows.kinds()[row] == interval ? 0.5 * (y + uppers[row]) : y;
            block.mm[i] = weight;
            block.me[i] = detectWeight;
            block.m[i] = detectWeight * y;
            block.ma[i] = weight * y;
            detectSquares += detectWeight * y * y;
            allSquares += weight * y * y;
        }
        sums.plain.a += detectSquares;
        sums.plain.aa += allSquares;
    }
}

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
        Rows rows = block.rows;
        byte[] kinds = rows.kinds();
        double[] values = rows.values();
        double[] uppers = rows.uppers();
        double[] floors = rows.floors();
        double[] weights = rows.weights();
        RowTerm term = new RowTerm();
        Jet jet = term.jet;
        Jet plain = new Jet();
        // A block's divisors multiply to no more than 2^512, so one logarithm serves them all.
        double divisors = 1;
        for (int i = 0; i < block.count; i++) {
            int row = block.from + i;
            double mu = block.mu[i];
            double upper = uppers == null ? 0 : uppers[row] - mu;
            double floor = floors == null ? 0 : floors[row] - mu;
            terms.write(kinds[row], values[row] - mu, upper, floor, block.eta[i], term);
            double weight = weights == null ? 1 : weights[row];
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
        plain.value -= Math.log(divisors);
        sums.plain.add(1, plain);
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

package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.family.Jets;
import org.bernoullibs.core.structure.RowTerms;
import org.bernoullibs.core.structure.Structure;

/** The kernels that depend on the parameters, at one value of them. */
final class Kernels {
    /** A row whose slope and curvature in a predictor are both below this no longer says anything about it. */
    private static final double SILENT = 1e-6;

    private final Structure structure;
    private final Distribution distribution;
    private final double[] continuous;
    private final double[] logit;
    private final double responseUnit;

    Kernels(Structure structure, Coordinates coordinates, double[] theta) {
        this.structure = structure;
        distribution = coordinates.distribution(theta);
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
        RowTerms terms = block.terms;
        RowTerms.Layout layout = block.layout;
        block.predict(continuous, block.mu);
        block.predict(logit, terms.eta);
        subtract(block.values, block.mu, terms.errors, 0, layout.count());
        subtract(block.uppers, block.mu, terms.uppers, layout.exact(), layout.detects());
        if (block.floors != null) {
            subtract(block.floors, block.mu, terms.floors, 0, layout.detects());
        }
        terms.compute(structure, distribution, layout);
        if (block.weights != null) {
            weigh(terms, block.weights, layout.count());
        }
        addPlain(terms, layout.count(), sums.plain);
    }

    private static void subtract(double[] values, double[] mu, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = values[i] - mu[i];
        }
    }

    private static void weigh(RowTerms terms, double[] weights, int count) {
        for (int i = 0; i < count; i++) {
            double weight = weights[i];
            if (weight != 1) {
                terms.jets.value[i] += Math.log(terms.factor[i]);
                terms.factor[i] = 1;
                terms.e[i] *= weight;
                terms.ee[i] *= weight;
                terms.em[i] *= weight;
                terms.ea[i] *= weight;
                terms.eb[i] *= weight;
            }
        }
        terms.jets.multiply(weights, 0, count);
    }

    private static void addPlain(RowTerms terms, int count, Jet plain) {
        Jets jets = terms.jets;
        // A block's factors multiply to between 2^−512 and 2^512, so one logarithm serves them all.
        double factors = 1;
        double value = 0;
        double a = 0;
        double aa = 0;
        for (int i = 0; i < count; i++) {
            factors *= terms.factor[i];
            value += jets.value[i];
            a += jets.a[i];
            aa += jets.aa[i];
        }
        plain.value += value + Math.log(factors);
        plain.a += a;
        plain.aa += aa;
        if (jets.hasSecondShape) {
            for (int i = 0; i < count; i++) {
                plain.b += jets.b[i];
                plain.ab += jets.ab[i];
                plain.bb += jets.bb[i];
            }
        }
    }

    /** In {@code mm} and {@code ee}, the weight of each row that still says something about μ and about η. */
    void informative(Block block, Sums sums) {
        derivatives(block, sums);
        RowTerms terms = block.terms;
        Jets jets = terms.jets;
        for (int i = 0; i < block.count(); i++) {
            double weight = block.weight(i);
            double onMu = (Math.abs(jets.mm[i]) * responseUnit + Math.abs(jets.m[i])) * responseUnit;
            double onEta = Math.abs(terms.ee[i]) + Math.abs(terms.e[i]);
            jets.mm[i] = onMu > SILENT * weight ? weight : 0;
            terms.ee[i] = onEta > SILENT * weight ? weight : 0;
        }
    }

    /** The sums of {@link Moments}, which need no parameters. */
    static void moments(Block block, Sums sums) {
        RowTerms.Layout layout = block.layout;
        Jets jets = block.terms.jets;
        double detectSquares = 0;
        double allSquares = 0;
        for (int i = 0; i < layout.count(); i++) {
            double weight = block.weight(i);
            double detectWeight = i < layout.detects() ? weight : 0;
            double y = Double.isInfinite(block.values[i]) ? 0 : block.values[i];
            if (i >= layout.exact() && i < layout.detects() && Double.isFinite(block.uppers[i])) {
                y = 0.5 * (y + block.uppers[i]);
            }
            jets.mm[i] = weight;
            block.terms.em[i] = detectWeight;
            jets.m[i] = detectWeight * y;
            jets.ma[i] = weight * y;
            detectSquares += detectWeight * y * y;
            allSquares += weight * y * y;
        }
        sums.plain.a += detectSquares;
        sums.plain.aa += allSquares;
    }
}

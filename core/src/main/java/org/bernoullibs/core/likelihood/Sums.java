package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.family.Jets;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.structure.RowTerms;

/**
 * What a pass adds up: each of a block's per-row arrays times the columns, or times their pairs. A category adds to
 * the one level that a row has, so its cost does not grow with its levels.
 */
final class Sums {
    /** The arrays that are multiplied by one column. */
    enum Single {
        M(0),
        E(1),
        MA(2),
        EA(3),
        MB(4),
        EB(5);

        private static final int COUNT = 6;
        private final int offset;

        Single(int offset) {
            this.offset = offset;
        }
    }

    /** The arrays that are multiplied by two columns. */
    enum Paired {
        MM(0),
        ME(1),
        EE(2);

        private static final int COUNT = 3;
        private final int offset;

        Paired(int offset) {
            this.offset = offset;
        }
    }

    /** The value, and the derivatives in the shapes alone. */
    final Jet plain = new Jet();

    private final double[] singles;
    private final double[] pairs;

    Sums(int slots) {
        singles = new double[Single.COUNT * slots];
        pairs = new double[pairAt(slots, 0)];
    }

    private static int pairAt(int larger, int smaller) {
        return Paired.COUNT * (larger * (larger + 1) / 2 + smaller);
    }

    double get(Single array, int slot) {
        return singles[Single.COUNT * slot + array.offset];
    }

    double get(Paired array, int slot, int other) {
        return pairs[pairAt(Math.max(slot, other), Math.min(slot, other)) + array.offset];
    }

    void add(Sums other) {
        plain.add(1, other.plain);
        Vectors.addTo(singles, 1, other.singles, 0);
        Vectors.addTo(pairs, 1, other.pairs, 0);
    }

    void add(Block block) {
        for (int j = 0; j < block.x.length; j++) {
            addColumn(block, j);
            if (block.terms.jets.hasSecondShape) {
                addSecondShape(block, j);
            }
            for (int k = 1; k < j; k += 2) {
                addTwoPairs(block, j, k);
            }
            if (j % 2 == 1) {
                addSquare(block, j);
            }
        }
        for (int f = 0; f < block.columns.codes.length; f++) {
            addCategory(block, f);
        }
    }

    // Java may not reorder a sum, so one sum at a time would wait on its own additions. Several keep the processor
    // busy.

    /** What needs this column alone, which includes its pairs with the intercept. */
    private void addColumn(Block block, int slot) {
        RowTerms terms = block.terms;
        Jets jets = terms.jets;
        double[] x = block.x[slot];
        double m = 0;
        double e = 0;
        double ma = 0;
        double ea = 0;
        double mm = 0;
        double me = 0;
        double ee = 0;
        for (int i = 0; i < block.count(); i++) {
            m += x[i] * jets.m[i];
            e += x[i] * terms.e[i];
            ma += x[i] * jets.ma[i];
            ea += x[i] * terms.ea[i];
            mm += x[i] * jets.mm[i];
            me += x[i] * terms.em[i];
            ee += x[i] * terms.ee[i];
        }
        addSingles(slot, m, e, ma, ea, 0, 0);
        addPair(pairAt(slot, 0), mm, me, ee);
    }

    private void addSecondShape(Block block, int slot) {
        double[] x = block.x[slot];
        double mb = 0;
        double eb = 0;
        for (int i = 0; i < block.count(); i++) {
            mb += x[i] * block.terms.jets.mb[i];
            eb += x[i] * block.terms.eb[i];
        }
        addSingles(slot, 0, 0, 0, 0, mb, eb);
    }

    private void addSingles(int slot, double m, double e, double ma, double ea, double mb, double eb) {
        int at = Single.COUNT * slot;
        singles[at] += m;
        singles[at + 1] += e;
        singles[at + 2] += ma;
        singles[at + 3] += ea;
        singles[at + 4] += mb;
        singles[at + 5] += eb;
    }

    /** The pairs of a column with another, and with the one after that. */
    private void addTwoPairs(Block block, int slot, int other) {
        RowTerms terms = block.terms;
        double[] x = block.x[slot];
        double[] y = block.x[other];
        double[] z = block.x[other + 1];
        double mmY = 0;
        double meY = 0;
        double eeY = 0;
        double mmZ = 0;
        double meZ = 0;
        double eeZ = 0;
        for (int i = 0; i < block.count(); i++) {
            double xy = x[i] * y[i];
            double xz = x[i] * z[i];
            mmY += xy * terms.jets.mm[i];
            meY += xy * terms.em[i];
            eeY += xy * terms.ee[i];
            mmZ += xz * terms.jets.mm[i];
            meZ += xz * terms.em[i];
            eeZ += xz * terms.ee[i];
        }
        addPair(pairAt(slot, other), mmY, meY, eeY);
        addPair(pairAt(slot, other + 1), mmZ, meZ, eeZ);
    }

    private void addSquare(Block block, int slot) {
        RowTerms terms = block.terms;
        double[] x = block.x[slot];
        double mm = 0;
        double me = 0;
        double ee = 0;
        for (int i = 0; i < block.count(); i++) {
            double square = x[i] * x[i];
            mm += square * terms.jets.mm[i];
            me += square * terms.em[i];
            ee += square * terms.ee[i];
        }
        addPair(pairAt(slot, slot), mm, me, ee);
    }

    private void addPair(int at, double mm, double me, double ee) {
        pairs[at] += mm;
        pairs[at + 1] += me;
        pairs[at + 2] += ee;
    }

    private void addCategory(Block block, int category) {
        int[][] codes = block.codes;
        int[] firstSlots = block.columns.firstLevelSlots;
        RowTerms terms = block.terms;
        Jets jets = terms.jets;
        for (int i = 0; i < block.count(); i++) {
            if (codes[category][i] == 0) {
                continue;
            }
            int slot = firstSlots[category] + codes[category][i] - 1;
            addSingles(slot, jets.m[i], terms.e[i], jets.ma[i], terms.ea[i], jets.mb[i], terms.eb[i]);
            double mm = jets.mm[i];
            double me = terms.em[i];
            double ee = terms.ee[i];
            for (int j = 0; j < block.x.length; j++) {
                double x = block.x[j][i];
                addPair(pairAt(slot, j), x * mm, x * me, x * ee);
            }
            for (int f = 0; f <= category; f++) {
                if (codes[f][i] != 0) {
                    addPair(pairAt(slot, firstSlots[f] + codes[f][i] - 1), mm, me, ee);
                }
            }
        }
    }
}

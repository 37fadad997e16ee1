package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.optimize.Vectors;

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
            addSingles(block, j);
            for (int k = 0; k <= j; k += 2) {
                addPairs(block, j, k, Math.min(k + 1, j));
            }
        }
        for (int f = 0; f < block.columns.codes.length; f++) {
            addCategory(block, f);
        }
    }

    // Java may not reorder a sum, so one sum at a time would wait on its own additions. Six keep the processor busy.

    private void addSingles(Block block, int slot) {
        double[] x = block.x[slot];
        double m = 0;
        double e = 0;
        double ma = 0;
        double ea = 0;
        double mb = 0;
        double eb = 0;
        for (int i = 0; i < block.count; i++) {
            m += x[i] * block.m[i];
            e += x[i] * block.e[i];
            ma += x[i] * block.ma[i];
            ea += x[i] * block.ea[i];
            mb += x[i] * block.mb[i];
            eb += x[i] * block.eb[i];
        }
        addSingles(slot, m, e, ma, ea, mb, eb);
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

    private void addPairs(Block block, int slot, int first, int second) {
        double[] x = block.x[slot];
        double[] y = block.x[first];
        double[] z = block.x[second];
        double mmY = 0;
        double meY = 0;
        double eeY = 0;
        double mmZ = 0;
        double meZ = 0;
        double eeZ = 0;
        for (int i = 0; i < block.count; i++) {
            double xy = x[i] * y[i];
            double xz = x[i] * z[i];
            mmY += xy * block.mm[i];
            meY += xy * block.me[i];
            eeY += xy * block.ee[i];
            mmZ += xz * block.mm[i];
            meZ += xz * block.me[i];
            eeZ += xz * block.ee[i];
        }
        addPair(pairAt(slot, first), mmY, meY, eeY);
        if (second != first) {
            addPair(pairAt(slot, second), mmZ, meZ, eeZ);
        }
    }

    private void addPair(int at, double mm, double me, double ee) {
        pairs[at] += mm;
        pairs[at + 1] += me;
        pairs[at + 2] += ee;
    }

    private void addCategory(Block block, int category) {
        int[][] codes = block.rows.codes();
        int[] firstSlots = block.columns.firstLevelSlots;
        for (int i = 0; i < block.count; i++) {
            int row = block.from + i;
            if (codes[category][row] == 0) {
                continue;
            }
            int slot = firstSlots[category] + codes[category][row] - 1;
            addSingles(slot, block.m[i], block.e[i], block.ma[i], block.ea[i], block.mb[i], block.eb[i]);
            double mm = block.mm[i];
            double me = block.me[i];
            double ee = block.ee[i];
            for (int j = 0; j < block.x.length; j++) {
                double x = block.x[j][i];
                addPair(pairAt(slot, j), x * mm, x * me, x * ee);
            }
            for (int f = 0; f <= category; f++) {
                if (codes[f][row] != 0) {
                    addPair(pairAt(slot, firstSlots[f] + codes[f][row] - 1), mm, me, ee);
                }
            }
        }
    }
}

package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.structure.RowTerm;

/**
 * One thread's scratch space for a stretch of rows that fits the processor's cache: the standardized covariates, the
 * two linear predictors, and each row's derivatives, named as in {@code RowTerm}.
 */
final class Block {
    static final int SIZE = 512;
    private static final int BATCH = 32;

    final Rows rows;
    final Columns columns;
    /** The dense slots' values. */
    final double[][] x;

    final double[] mu;
    final double[] eta;
    final double[] m;
    final double[] e;
    final double[] ma;
    final double[] ea;
    final double[] mb;
    final double[] eb;
    final double[] mm;
    final double[] me;
    final double[] ee;
    /** The rows' places with the detects first, so that the branch on a row's kind is predictable. */
    final int[] order;

    final RowTerm[] terms = new RowTerm[BATCH];
    int from = -1;
    int count;

    private final Spread[] spreads;

    Block(Rows rows, Coordinates coordinates) {
        this.rows = rows;
        this.columns = coordinates.columns;
        this.spreads = coordinates.spreads;
        int size = Math.min(SIZE, rows.size());
        x = Vectors.zeros(columns.dense(), size);
        Arrays.fill(x[0], 1);
        mu = new double[size];
        eta = new double[size];
        m = new double[size];
        e = new double[size];
        ma = new double[size];
        ea = new double[size];
        mb = new double[size];
        eb = new double[size];
        mm = new double[size];
        me = new double[size];
        ee = new double[size];
        order = new int[size];
        Arrays.setAll(terms, k -> new RowTerm());
    }

    /** Moves to the rows from this one on. A table of one block is thus standardized only once. */
    void load(int first) {
        if (first == from) {
            return;
        }
        from = first;
        count = Math.min(SIZE, rows.size() - first);
        byte below = Censoring.BELOW.code();
        int front = 0;
        int back = count - 1;
        for (int i = 0; i < count; i++) {
            // Writing to both ends, and keeping one, needs no branch.
            int isDetect = -(rows.kinds()[first + i] ^ below) >>> 31;
            order[front] = i;
            order[back] = i;
            front += isDetect;
            back -= 1 - isDetect;
        }
        for (int j = 1; j < x.length; j++) {
            // Copying first leaves a loop over one array, which the JIT vectorizes.
            double[] column = x[j];
            System.arraycopy(rows.numbers()[j - 1], first, column, 0, count);
            double centre = spreads[j].centre();
            double factor = 1 / spreads[j].unit();
            for (int i = 0; i < column.length; i++) {
                column[i] = (column[i] - centre) * factor;
            }
        }
    }

    /** Computes a linear predictor from coefficients by slot. */
    void predict(double[] coefficients, double[] predictor) {
        Arrays.fill(predictor, coefficients[0]);
        for (int j = 1; j < x.length; j++) {
            if (coefficients[j] != 0) {
                Vectors.addTo(predictor, coefficients[j], x[j], 0);
            }
        }
        for (int f = 0; f < columns.codes.length; f++) {
            int[] codes = rows.codes()[f];
            int offset = columns.firstLevelSlots[f] - 1;
            for (int i = 0; i < count; i++) {
                int code = codes[from + i];
                predictor[i] += code == 0 ? 0 : coefficients[offset + code];
            }
        }
    }
}

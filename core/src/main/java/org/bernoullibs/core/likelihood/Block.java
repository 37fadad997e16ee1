package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.structure.RowTerms;
import org.jspecify.annotations.Nullable;

/**
 * One thread's scratch space for a stretch of rows that fits the processor's cache: their data, sorted by kind, with
 * the covariates standardized, and their terms.
 */
final class Block {
    static final int SIZE = 512;

    private static final byte EXACT = Censoring.EXACT.code();
    private static final byte BELOW = Censoring.BELOW.code();
    private static final byte ABOVE = Censoring.ABOVE.code();

    final Columns columns;
    /** The dense slots' values. */
    final double[][] x;

    /** The rows' own data, as in {@link Rows}; null where they have none. */
    final double[] values;

    final double @Nullable [] floors;
    final double @Nullable [] weights;
    /** Set for the censored detects alone, and infinite for a value above a limit. */
    final double[] uppers;

    final int[][] codes;

    final double[] mu;
    final RowTerms terms;
    RowTerms.Layout layout = new RowTerms.Layout(0, 0, 0);

    private final Rows rows;
    private final Spread[] spreads;
    private final int[] order;
    private int from = -1;

    Block(Rows rows, Coordinates coordinates) {
        this.rows = rows;
        this.columns = coordinates.columns;
        this.spreads = coordinates.spreads;
        int size = Math.min(SIZE, rows.size());
        x = Vectors.zeros(columns.dense(), size);
        Arrays.fill(x[0], 1);
        mu = new double[size];
        terms = new RowTerms(size, coordinates.size() - coordinates.firstShape() > 1);
        order = new int[size];
        values = new double[size];
        uppers = new double[size];
        floors = rows.floors() == null ? null : new double[size];
        weights = rows.weights() == null ? null : new double[size];
        codes = new int[rows.codes().length][];
        Arrays.setAll(codes, f -> new int[size]);
    }

    int count() {
        return layout.count();
    }

    /** Moves to the rows from this one on. A table of one block is thus standardized only once. */
    void load(int first) {
        if (first == from) {
            return;
        }
        from = first;
        layout = sort(first, Math.min(SIZE, rows.size() - first));
        gather(rows.values(), values, 0, 1);
        gather(rows.floors(), floors, 0, 1);
        gather(rows.weights(), weights, 0, 1);
        double[] bounds = rows.uppers();
        for (int i = layout.exact(); i < layout.detects(); i++) {
            uppers[i] = bounds == null || rows.kinds()[order[i]] == ABOVE ? Double.POSITIVE_INFINITY : bounds[order[i]];
        }
        for (int j = 1; j < x.length; j++) {
            gather(rows.numbers()[j - 1], x[j], spreads[j].centre(), 1 / spreads[j].unit());
        }
        for (int f = 0; f < codes.length; f++) {
            int[] source = rows.codes()[f];
            for (int i = 0; i < count(); i++) {
                codes[f][i] = source[order[i]];
            }
        }
    }

    private RowTerms.Layout sort(int first, int count) {
        byte[] kinds = rows.kinds();
        int detects = 0;
        int back = count - 1;
        for (int row = first; row < first + count; row++) {
            // Writing to both ends, and keeping one, needs no branch.
            int isDetect = -(kinds[row] ^ BELOW) >>> 31;
            order[detects] = row;
            order[back] = row;
            detects += isDetect;
            back -= 1 - isDetect;
        }
        int exact = 0;
        for (int i = 0; i < detects; i++) {
            int row = order[i];
            if (kinds[row] == EXACT) {
                order[i] = order[exact];
                order[exact++] = row;
            }
        }
        return new RowTerms.Layout(exact, detects, count);
    }

    private void gather(double @Nullable [] source, double @Nullable [] target, double centre, double factor) {
        if (source != null && target != null) {
            for (int i = 0; i < count(); i++) {
                target[i] = (source[order[i]] - centre) * factor;
            }
        }
    }

    double weight(int i) {
        return weights == null ? 1 : weights[i];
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
            int[] levels = codes[f];
            int offset = columns.firstLevelSlots[f] - 1;
            for (int i = 0; i < count(); i++) {
                int code = levels[i];
                predictor[i] += code == 0 ? 0 : coefficients[offset + code];
            }
        }
    }
}

package org.bernoullibs.core.family;

import java.util.Arrays;
import java.util.List;

/**
 * A {@link Jet} for each of many rows, with one array for each field, so that the JIT can vectorize the arithmetic. It
 * does so only for a loop that is short, has no branch, and uses one index for all its arrays.
 */
public final class Jets {
    /** Without a second shape, the arrays of {@code b} stay at zero. */
    public final boolean hasSecondShape;

    public final double[] value;
    public final double[] m;
    public final double[] a;
    public final double[] b;
    public final double[] mm;
    public final double[] ma;
    public final double[] mb;
    public final double[] aa;
    public final double[] ab;
    public final double[] bb;

    /** For a family's intermediate results. */
    final double[] spare;

    final double[] otherSpare;

    private final List<double[]> used;

    public Jets(int size, boolean hasSecondShape) {
        this.hasSecondShape = hasSecondShape;
        value = new double[size];
        m = new double[size];
        a = new double[size];
        mm = new double[size];
        ma = new double[size];
        aa = new double[size];
        b = new double[size];
        mb = hasSecondShape ? new double[size] : b;
        ab = hasSecondShape ? new double[size] : b;
        bb = hasSecondShape ? new double[size] : b;
        spare = new double[size];
        otherSpare = new double[size];
        used = hasSecondShape ? List.of(value, m, a, mm, ma, aa, b, mb, ab, bb) : List.of(value, m, a, mm, ma, aa);
    }

    public void set(int row, Jet jet) {
        value[row] = jet.value;
        m[row] = jet.m;
        a[row] = jet.a;
        mm[row] = jet.mm;
        ma[row] = jet.ma;
        aa[row] = jet.aa;
        if (hasSecondShape) {
            b[row] = jet.b;
            mb[row] = jet.mb;
            ab[row] = jet.ab;
            bb[row] = jet.bb;
        }
    }

    public void subtract(int row, Jet jet) {
        value[row] -= jet.value;
        m[row] -= jet.m;
        a[row] -= jet.a;
        mm[row] -= jet.mm;
        ma[row] -= jet.ma;
        aa[row] -= jet.aa;
        if (hasSecondShape) {
            b[row] -= jet.b;
            mb[row] -= jet.mb;
            ab[row] -= jet.ab;
            bb[row] -= jet.bb;
        }
    }

    public void clear(int from, int to) {
        for (double[] field : used) {
            Arrays.fill(field, from, to, 0);
        }
    }

    public void multiply(double[] factors, int from, int to) {
        for (double[] field : used) {
            multiply(field, factors, from, to);
        }
    }

    /** Turns the derivatives of each row's function u into those of g(u), from g's two derivatives in u. */
    public void compose(double[] g1, double[] g2, int from, int to) {
        chain(mm, m, m, g1, g2, from, to);
        chain(ma, m, a, g1, g2, from, to);
        chain(aa, a, a, g1, g2, from, to);
        if (hasSecondShape) {
            chain(mb, m, b, g1, g2, from, to);
            chain(ab, a, b, g1, g2, from, to);
            chain(bb, b, b, g1, g2, from, to);
            multiply(b, g1, from, to);
        }
        multiply(m, g1, from, to);
        multiply(a, g1, from, to);
    }

    private static void chain(double[] xy, double[] x, double[] y, double[] g1, double[] g2, int from, int to) {
        for (int i = from; i < to; i++) {
            xy[i] = g1[i] * xy[i] + g2[i] * x[i] * y[i];
        }
    }

    private static void multiply(double[] field, double[] factors, int from, int to) {
        for (int i = from; i < to; i++) {
            field[i] *= factors[i];
        }
    }
}

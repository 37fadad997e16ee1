package org.bernoullibs.core.family;

/**
 * A log density or log probability with its first and second derivatives in the location ({@code m}) and the logs of
 * up to two shapes ({@code a}, {@code b}). It is overwritten row after row, so that the inner loop allocates nothing.
 * A family with one shape leaves the fields of {@code b} at zero.
 */
public final class Jet {
    public double value;
    public double m;
    public double a;
    public double b;
    public double mm;
    public double ma;
    public double mb;
    public double aa;
    public double ab;
    public double bb;

    /** Sets this to g(z) at z = (y − μ)/σ, from g and its two derivatives in z. */
    void ofScaled(double z, double inverseSigma, double g, double g1, double g2) {
        double bend = g2 * z + g1;
        value = g;
        m = -g1 * inverseSigma;
        a = -g1 * z;
        mm = g2 * inverseSigma * inverseSigma;
        ma = bend * inverseSigma;
        aa = bend * z;
    }

    /** Turns a function evaluated at −e into one of e, as a symmetric family's survival function needs. */
    void mirror() {
        m = -m;
        ma = -ma;
    }

    /** Turns a density of z into one of y. */
    void divideByScale(double logSigma) {
        value -= logSigma;
        a -= 1;
    }

    /** Replaces this function u by g(u), from g and its two derivatives in u. */
    public void compose(double g, double g1, double g2) {
        value = g;
        if (g1 == 0 && g2 == 0) {
            // Far in a tail the derivatives of u may have overflowed, and 0 times infinity would be NaN.
            m = a = b = mm = ma = mb = aa = ab = bb = 0;
            return;
        }
        mm = g1 * mm + g2 * m * m;
        ma = g1 * ma + g2 * m * a;
        mb = g1 * mb + g2 * m * b;
        aa = g1 * aa + g2 * a * a;
        ab = g1 * ab + g2 * a * b;
        bb = g1 * bb + g2 * b * b;
        m *= g1;
        a *= g1;
        b *= g1;
    }

    /** Adds a multiple of another function. */
    public void add(double factor, Jet other) {
        value += factor * other.value;
        m += factor * other.m;
        a += factor * other.a;
        b += factor * other.b;
        mm += factor * other.mm;
        ma += factor * other.ma;
        mb += factor * other.mb;
        aa += factor * other.aa;
        ab += factor * other.ab;
        bb += factor * other.bb;
    }
}

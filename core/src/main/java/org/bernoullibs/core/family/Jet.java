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
}

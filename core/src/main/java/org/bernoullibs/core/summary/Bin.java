package org.bernoullibs.core.summary;

/** A histogram's bar: the cases above its lower edge and up to its upper one. The first bar holds its lower edge too. */
public record Bin(double lower, double upper, long detects, long nonDetects) {
    public long cases() {
        return detects + nonDetects;
    }
}

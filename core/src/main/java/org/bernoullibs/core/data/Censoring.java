package org.bernoullibs.core.data;

/** What is known of a row's value. */
public enum Censoring {
    /** The value itself. */
    EXACT,
    /** A non-detect: the value is at or below a limit. */
    BELOW,
    /** The value exceeds an upper limit. */
    ABOVE,
    /** A detect whose value lies between two bounds. */
    INTERVAL;

    private static final Censoring[] BY_CODE = values();

    /** The byte that stands for this kind in large arrays. */
    @SuppressWarnings("EnumOrdinal") // The code never leaves memory.
    public byte code() {
        return (byte) ordinal();
    }

    public static Censoring of(byte code) {
        return BY_CODE[code];
    }
}

package org.bernoullibs.core.input;

/**
 * What one cell says.
 *
 * @param value NaN where the cell states no number. An ambiguous mark is read as a decimal one here
 */
record Cell(Kind kind, double value, Style style) {
    static final Cell MISSING = of(Kind.MISSING);
    static final Cell WORD = of(Kind.WORD);

    enum Kind {
        NUMBER,
        /** {@code <0.5} or {@code ND}. */
        BELOW,
        /** {@code >750000} or {@code TNTC}. */
        ABOVE,
        MISSING,
        /** Any other text. */
        WORD
    }

    /** What the spelling of a number shows about the decimal mark. */
    enum Style {
        /** 12, or a number that did not come as text. */
        NEUTRAL,
        /** 0.5 or 1,234.5. */
        POINT,
        /** 0,5 or 1.234,5. */
        COMMA,
        /** 1.234, whose point may group thousands. */
        AMBIGUOUS_POINT,
        /** 1,234, whose comma may group thousands. */
        AMBIGUOUS_COMMA
    }

    static Cell of(Kind kind) {
        return new Cell(kind, Double.NaN, Style.NEUTRAL);
    }

    static Cell number(double value, Style style) {
        return new Cell(Kind.NUMBER, value, style);
    }

    Cell as(Kind other) {
        return new Cell(other, value, style);
    }
}

package org.bernoullibs.core.input;

import org.bernoullibs.core.input.Cell.Kind;
import org.bernoullibs.core.input.Cell.Style;

/** The spellings seen among some numbers, as a set of bits, and what follows for a number such as 1,234. */
final class MarkEvidence {
    static final int POINT = 1;
    static final int COMMA = 2;
    /** The limit in {@code <0,5} is often typed by hand, so it shows less than a plain number does. */
    static final int TYPED_POINT = 4;

    static final int TYPED_COMMA = 8;
    static final int AMBIGUOUS_POINT = 16;
    static final int AMBIGUOUS_COMMA = 32;
    /** A whole number of three digits, beside which 1.234 may well be over a thousand. */
    static final int HUNDREDS = 64;

    private MarkEvidence() {}

    /** How to read an ambiguous mark. */
    enum Verdict {
        DECIMAL,
        THOUSANDS,
        UNDECIDED
    }

    static int of(Cell cell) {
        return of(cell.style(), cell.value(), cell.kind() == Kind.NUMBER);
    }

    static int of(Style style, double value, boolean plain) {
        if (style == Style.POINT) {
            return plain ? POINT : TYPED_POINT;
        }
        if (style == Style.NEUTRAL) {
            return value >= 100 && value < 1000 ? HUNDREDS : 0;
        }
        if (style == Style.COMMA) {
            return plain ? COMMA : TYPED_COMMA;
        }
        return style == Style.AMBIGUOUS_POINT ? AMBIGUOUS_POINT : AMBIGUOUS_COMMA;
    }

    /** The marks shown, as POINT and COMMA bits. */
    static int marks(int seen) {
        return (seen | (seen >> 2)) & (POINT | COMMA);
    }

    /** Decides on a mark, POINT or COMMA, from a column's own numbers, or else from the whole table's. */
    static Verdict judge(int mark, int column, int table) {
        if ((column & (POINT | COMMA)) == mark) {
            return Verdict.DECIMAL;
        }
        int shown = marks(column) != 0 ? marks(column) : marks(table);
        if (shown == mark || (shown == 0 && mark == POINT)) {
            return Verdict.DECIMAL;
        }
        boolean onlyTyped = marks(column) != 0 && (column & (POINT | COMMA)) == 0;
        boolean otherMark = shown == ((POINT | COMMA) ^ mark);
        return otherMark && !(onlyTyped && mark == POINT) ? Verdict.THOUSANDS : Verdict.UNDECIDED;
    }
}

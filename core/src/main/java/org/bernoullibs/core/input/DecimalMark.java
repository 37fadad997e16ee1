package org.bernoullibs.core.input;

/** The decimal mark of numbers that come as text. The other mark may then group thousands. */
public enum DecimalMark {
    /** Decided from the table's own numbers. One that stays ambiguous, such as a lone 1,234, is an error. */
    AUTO,
    POINT,
    COMMA
}

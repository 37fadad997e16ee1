package org.bernoullibs.core.input;

/** A setting that can remedy an error in a table. */
public enum Setting {
    LIMIT,
    UPPER_LIMIT,
    FLAG_CODES,
    NON_DETECT_WORDS,
    /** Adding to the words for a missing value. */
    MISSING_WORDS,
    /** Taking a level off the words for a missing value. */
    LEVEL_WORDS,
    DECIMAL_MARK,
    CATEGORICAL,
    MISSING_ROWS
}

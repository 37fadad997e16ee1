package org.bernoullibs.core.input;

/** What to do with a row that cannot be used. */
public enum RowPolicy {
    /** Leave it out, and count it in a warning. */
    DROP,
    /** Stop, naming its column and row. */
    FAIL
}

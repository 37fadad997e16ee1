package org.bernoullibs.core.input;

/** What a code in a flag column says of its row. */
public enum FlagMeaning {
    DETECT,
    NON_DETECT,
    /** The value exceeds an upper limit. */
    ABOVE,
    /** The result is not usable, as with a rejected sample. */
    MISSING
}

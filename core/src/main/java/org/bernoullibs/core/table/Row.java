package org.bernoullibs.core.table;

/** One row of input. A column is addressed by its position in {@link Table#columns()}. */
public interface Row {

    boolean isMissing(int column);

    /** The value of a present cell in a column that is not text; a boolean is 0 or 1. */
    double number(int column);

    /** The content of a present cell in a text column. */
    String text(int column);

    /** As {@link #text}, for a reader that can spare the copy. Good only until the next call on this row. */
    default CharSequence textView(int column) {
        return text(column);
    }

    /** What labels this row in a plot or a result: KNIME's row key, or the row's number in a file. */
    String key();

    /** Where a user finds this row, for messages: {@code row "Row12"} or {@code line 14}. */
    String place();
}

package org.bernoullibs.core.table;

/** What a column's cells hold. In a result, the Java types are Double, Long, Boolean and String. */
public enum ColumnType {
    NUMBER,
    INTEGER,
    BOOLEAN,
    TEXT
}

package org.bernoullibs.core.table;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** The one interface through which core reads data. A table may be walked more than once. */
public interface Table {

    List<Column> columns();

    /** The number of rows, or an upper bound close to it, where that is known without reading them. */
    OptionalLong rowCount();

    /** Starts a walk on which only the named columns will be asked for. */
    RowCursor open(Set<String> needed);
}

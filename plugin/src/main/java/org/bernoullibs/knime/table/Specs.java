package org.bernoullibs.knime.table;

import java.util.List;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.port.PortObjectSpec;

/** Turns KNIME's table specs into core's columns, and back. */
public final class Specs {

    private Specs() {}

    /** The columns at a table port, in their places. */
    public static List<Column> columns(PortObjectSpec table) {
        return ((DataTableSpec) table)
                .stream()
                        .map(column -> new Column(column.getName(), typeOf(column.getType())))
                        .toList();
    }

    public static DataTableSpec table(List<Column> columns) {
        return new DataTableSpec(columnSpecs(columns));
    }

    /** The input's spec with further columns. */
    public static DataTableSpec appended(PortObjectSpec input, List<Column> columns) {
        return new DataTableSpec((DataTableSpec) input, table(columns));
    }

    static DataColumnSpec[] columnSpecs(List<Column> columns) {
        return columns.stream()
                .map(column -> new DataColumnSpecCreator(column.name(), dataType(column.type())).createSpec())
                .toArray(DataColumnSpec[]::new);
    }

    /** Any other type is read as its text, such as a column in which Concatenate has mixed numbers and strings. */
    private static ColumnType typeOf(DataType type) {
        if (type.isCompatible(BooleanValue.class)) {
            return ColumnType.BOOLEAN;
        }
        if (!type.isCompatible(DoubleValue.class)) {
            return ColumnType.TEXT;
        }
        return type.isCompatible(LongValue.class) ? ColumnType.INTEGER : ColumnType.NUMBER;
    }

    private static DataType dataType(ColumnType type) {
        return switch (type) {
            case NUMBER -> DoubleCell.TYPE;
            case INTEGER -> LongCell.TYPE;
            case BOOLEAN -> BooleanCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
    }
}

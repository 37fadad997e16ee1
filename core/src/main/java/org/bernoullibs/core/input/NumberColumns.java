package org.bernoullibs.core.input;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.table.Column;

/** The numeric columns of one reading, which help each other to decide on the decimal mark. */
final class NumberColumns {
    private final List<Column> columns;
    private final DecimalMark mark;
    private final CellParser plain;
    private final List<NumberColumn> voters = new ArrayList<>();

    NumberColumns(List<Column> columns, TextSettings text) {
        this.columns = columns;
        this.mark = text.decimalMark();
        this.plain = CellParser.of(text);
    }

    NumberColumn add(String name) {
        return add(name, plain);
    }

    NumberColumn add(String name, CellParser parser) {
        NumberColumn column = new NumberColumn(columns, name, parser, mark);
        voters.add(column);
        return column;
    }

    int evidence() {
        return voters.stream().mapToInt(NumberColumn::evidence).reduce(0, (a, b) -> a | b);
    }

    /** Whether all decimal marks are commas, and some number such as 1.234 was therefore read as 1234. */
    boolean groupsByPoints() {
        return MarkEvidence.marks(evidence()) == MarkEvidence.COMMA
                && voters.stream().anyMatch(NumberColumn::groupsByPoints);
    }

    /** A model keeps one decimal mark, so it cannot read new rows as it read a table that has both. */
    void warnOfMixedMarks(List<String> warnings) {
        for (NumberColumn column : voters) {
            if (column.groupsByPoints() && !groupsByPoints()) {
                warnings.add("The columns differ in their decimal mark, so a Predictor or Simulator may read 1.234 in"
                        + " column " + Phrases.quote(column.name()) + " otherwise than the fit did. Convert that column"
                        + " to numbers first.");
            }
        }
    }

    /** Whether some cell now reads differently. */
    boolean settle() {
        int evidence = evidence();
        boolean changed = false;
        for (NumberColumn column : voters) {
            changed |= column.settle(evidence);
        }
        return changed;
    }
}

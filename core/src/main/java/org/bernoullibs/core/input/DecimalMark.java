package org.bernoullibs.core.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/** The decimal mark of numbers that come as text. The other mark may then group thousands. */
public enum DecimalMark {
    /** Decided from the table's own numbers. One that stays ambiguous, such as a lone 1,234, is an error. */
    AUTO,
    POINT,
    COMMA;

    private static final int SAMPLED_ROWS = 20_000;

    /** The one mark that the table's first rows show in the columns of these settings; AUTO for none or both. */
    public static DecimalMark shownBy(Table table, DataSettings settings) {
        Set<String> names = new HashSet<>(settings.columns());
        names.removeIf(name -> !SettingsCheck.has(table.columns(), name));
        NumberColumns all = new NumberColumns(table.columns(), settings.text());
        List<NumberColumn> columns = names.stream().map(all::add).toList();
        try (RowCursor row = table.open(names)) {
            for (int count = 0; count < SAMPLED_ROWS && row.next(); count++) {
                columns.forEach(column -> column.observe(row));
            }
        }
        int evidence = all.evidence();
        int marks = MarkEvidence.marks(evidence);
        if (marks == MarkEvidence.POINT) {
            return POINT;
        }
        return marks == MarkEvidence.COMMA && (evidence & MarkEvidence.COMMA) != 0 ? COMMA : AUTO;
    }
}

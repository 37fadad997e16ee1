package org.bernoullibs.core.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.text.Wording;

/** Counts the rows left out, each under its first reason. */
final class DroppedRows {
    private final RowPolicy missingRows;
    private final Map<Reason, Tally> tallies = new LinkedHashMap<>();

    private record Reason(String what, String column) {}

    DroppedRows(RowPolicy missingRows) {
        this.missingRows = missingRows;
    }

    void missing(String column, Row row) {
        if (missingRows == RowPolicy.FAIL) {
            throw new SettingException(
                    Phrases.at(column, row) + "the value is missing. Fill it in, or choose to drop such rows.",
                    Setting.MISSING_ROWS);
        }
        add("a missing value", column, row);
    }

    void add(String what, String column, Row row) {
        tallies.computeIfAbsent(new Reason(what, column), reason -> new Tally(row))
                .add();
    }

    long count() {
        return tallies.values().stream().mapToLong(Tally::count).sum();
    }

    /** A sentence for the user, or nothing where no row was dropped. */
    String describe(long used) {
        if (tallies.isEmpty()) {
            return "";
        }
        return tallies.entrySet().stream()
                .map(entry -> entry.getValue() + " with " + entry.getKey().what() + " in column "
                        + Phrases.quote(entry.getKey().column()))
                .collect(Collectors.joining(
                        "; ",
                        "Dropped " + Wording.whole(count()) + " of " + Wording.count(count() + used, "row") + ": ",
                        "."));
    }
}

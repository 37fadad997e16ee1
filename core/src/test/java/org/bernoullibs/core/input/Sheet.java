package org.bernoullibs.core.input;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.function.Executable;

/** Small tables of text, and what was read from them in a form that is easy to compare. */
final class Sheet {
    static final ResponseSettings Y = ResponseSettings.of("y");

    private Sheet() {}

    /** Cells are parted by "|", and an empty one is missing. The first line names the columns. */
    static Tables.Rows of(String header, String... lines) {
        return of(header, List.of(lines));
    }

    static Tables.Rows of(String header, List<String> lines) {
        Tables.Rows table = new Tables.Rows(
                Arrays.stream(header.split("\\|", -1)).map(Column::text).toList(), new ArrayList<>());
        for (String line : lines) {
            table.add(Arrays.stream(line.split("\\|", -1))
                    .map(cell -> cell.isEmpty() ? null : cell)
                    .toArray());
        }
        return table;
    }

    static Tables.Rows typed(Column... columns) {
        return new Tables.Rows(List.of(columns), new ArrayList<>());
    }

    static DataSettings settings(ResponseSettings response, String... covariates) {
        return DataSettings.of(response, CovariateSettings.of(List.of(covariates), List.of()));
    }

    static ReadData read(Table table, ResponseSettings response, String... covariates) {
        return read(table, settings(response, covariates));
    }

    static ReadData read(Table table, DataSettings settings) {
        return DataReader.read(table, settings, Tables.SILENT);
    }

    /** Such as "1.5 &lt;0.5 &gt;9 10..20". */
    static String responses(ReadData data) {
        Observations rows = data.dataset().observations();
        return String.join(
                " ",
                IntStream.range(0, rows.size())
                        .mapToObj(i -> switch (rows.kind(i)) {
                            case EXACT -> Phrases.number(rows.values()[i]);
                            case BELOW -> "<" + Phrases.number(rows.values()[i]);
                            case ABOVE -> ">" + Phrases.number(rows.values()[i]);
                            case INTERVAL ->
                                Phrases.number(rows.values()[i]) + ".." + Phrases.number(rows.upperBound(i));
                        })
                        .toList());
    }

    static double[] numbers(ReadData data) {
        return ((CovariateValues.Numbers) data.dataset().continuous().columns().get(0)).values();
    }

    static CovariateValues.Levels levels(ReadData data) {
        return (CovariateValues.Levels) data.dataset().continuous().columns().get(0);
    }

    static void assertRefused(Executable reading, String... words) {
        assertSays(assertThrows(InputException.class, reading).getMessage(), words);
    }

    static void assertWarned(ReadData data, String... words) {
        assertSays(String.join(" ", data.warnings()), words);
    }

    private static void assertSays(String message, String... words) {
        for (String word : words) {
            assertTrue(message.contains(word), () -> "No \"" + word + "\" in: " + message);
        }
    }
}

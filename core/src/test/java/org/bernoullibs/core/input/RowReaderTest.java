package org.bernoullibs.core.input;

import static org.bernoullibs.core.input.Sheet.Y;
import static org.bernoullibs.core.input.Sheet.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class RowReaderTest {
    private static final Covariate DOSE = new Covariate.Numeric("dose");
    private static final Covariate SITE = new Covariate.Categorical("site", List.of("NA", "2.50", "TRUE"));
    private static final Design CONTINUOUS = new Design(List.of(SITE, DOSE));
    private static final Design LOGIT = new Design(List.of(DOSE));

    private static <T> List<T> each(Table table, ResponseSettings response, BiFunction<RowReader, Row, T> read) {
        RowReader reader = RowReader.bind(CONTINUOUS, LOGIT, Sheet.settings(response), table.columns());
        List<T> results = new ArrayList<>();
        try (RowCursor row = table.open(reader.columns())) {
            while (row.next()) {
                results.add(read.apply(reader, row));
            }
        }
        return results;
    }

    private static double[] design(RowCovariates covariates) {
        return ((RowCovariates.Values) covariates).continuous();
    }

    @Test
    void aRowIsItsDesignOrSaysWhyNot() {
        Table table = Sheet.of("dose|site", "0,5|NA", "2|TRUE ", "|NA", "1|n/a", "1|Lund");
        List<RowCovariates> rows = each(table, Y, RowReader::covariates);
        assertArrayEquals(new double[] {1, 0, 0, 0.5}, design(rows.get(0)));
        assertArrayEquals(new double[] {1, 0, 1, 2}, design(rows.get(1)));
        assertArrayEquals(new double[] {1, 2}, ((RowCovariates.Values) rows.get(1)).logit());
        assertEquals(
                List.of(
                        new RowCovariates.Missing("dose"),
                        new RowCovariates.Missing("site"),
                        new RowCovariates.Unseen("site", "Lund")),
                rows.subList(2, 5));
    }

    @Test
    void aTypedColumnMatchesTheLevelsOfAFile() {
        Table numbers =
                Sheet.typed(Column.number("dose"), Column.number("site")).add(1, 2.5);
        Table booleans = Sheet.typed(Column.number("dose"), Column.bool("site")).add(1, 1);
        assertArrayEquals(
                new double[] {1, 1, 0, 1},
                design(each(numbers, Y, RowReader::covariates).get(0)));
        assertArrayEquals(
                new double[] {1, 0, 1, 1},
                design(each(booleans, Y, RowReader::covariates).get(0)));
    }

    @Test
    void whatCannotBeReadStopsTheStream() {
        assertRefused(() -> each(Sheet.of("site", "NA"), Y, RowReader::covariates), "no column \"dose\"");
        assertRefused(() -> each(Sheet.of("dose|site", "high|NA"), Y, RowReader::covariates), "row 1", "high");
        assertRefused(() -> each(Sheet.of("dose|site", "1,234|NA"), Y, RowReader::covariates), "ambiguous");
        assertRefused(
                () -> each(Sheet.of("dose|site", "1.234|NA", "0,5|NA"), Y, RowReader::covariates), "decimal mark");
    }

    @Test
    void limitsFollowTheOrderOfTraining() {
        ResponseSettings response = Y.withLimit(Limit.column("lod")).withFlag(FlagSettings.of("f"));
        Table table = Sheet.of("dose|site|y|f|lod", "||<1||2", "||1|U|2", "||3|U|", "||4||", "||pending||5");
        assertEquals(List.of(1.0, 2.0, 3.0, Double.NaN, 5.0), each(table, response, RowReader::limit));
        Table bare = Sheet.of("dose|site", "1|NA");
        assertEquals(List.of(Double.NaN), each(bare, response, RowReader::limit));
    }
}

package org.bernoullibs.core.input;

import static org.bernoullibs.core.input.Sheet.Y;
import static org.bernoullibs.core.input.Sheet.assertRefused;
import static org.bernoullibs.core.input.Sheet.assertWarned;
import static org.bernoullibs.core.input.Sheet.read;
import static org.bernoullibs.core.input.Sheet.responses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalMarkTest {

    private static Table column(String cells) {
        return Sheet.of("y", cells.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234 0,5|1.234 0.5|0",
                "1,234 1,234.5|1234 1234.5|1",
                "1,001 0.5|1001 0.5|1",
                "1.234 0,5|1234 0.5|1",
                "1.234 0.5|1.234 0.5|0",
                "1.234 2|1.234 2|0",
                "1.234 850|1.234 850|1",
                "1,234 <0,5|1.234 <0.5|0",
                "1.234 1.5 <0,5|1.234 1.5 <0.5|0",
                "0.5 0,6|0.5 0.6|0"
            })
    void theColumnDecides(String cells, String expected, int warnings) {
        ReadData data = read(column(cells), Y);
        assertEquals(expected, responses(data));
        assertEquals(warnings, data.warnings().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234 2", "1,234 0.5 0,5", "1.234 0.5 0,5", "1.234 <0,5", ">750,000 12"})
    void whatStaysAmbiguousIsRefused(String cells) {
        assertRefused(() -> read(column(cells), Y), "row 1", "ambiguous", "decimal mark");
    }

    @Test
    void otherColumnsHelp() {
        assertEquals("1.234", responses(read(Sheet.of("y|x", "1,234|0,5"), Y, "x")));
        ReadData data = read(Sheet.of("y|x", "1,234|0.5"), Y, "x");
        assertEquals("1234", responses(data));
        assertWarned(data, "\"y\"", "read as 1234");
    }

    @Test
    void marksThatAModelCannotKeepAreWarnedOf() {
        ReadData mixed = read(Sheet.of("y|x", "1.5|1.234", "2.5|0,5"), Y, "x");
        assertEquals(1, countWith(mixed, "1.234 in column \"x\" otherwise"));
        ReadData commas = read(Sheet.of("y|x", "1,5|1.234", "2,5|0,5"), Y, "x");
        assertEquals(0, countWith(commas, "otherwise"));
    }

    private static long countWith(ReadData data, String words) {
        return data.warnings().stream().filter(line -> line.contains(words)).count();
    }

    @Test
    void aChosenMarkSettlesItAndIsHeldTo() {
        DataSettings comma = Sheet.settings(Y).withText(TextSettings.DEFAULT.withDecimalMark(DecimalMark.COMMA));
        DataSettings point = comma.withText(TextSettings.DEFAULT.withDecimalMark(DecimalMark.POINT));
        assertEquals("1.234 1234", responses(read(column("1,234 1.234"), comma)));
        assertEquals("1234 1.234", responses(read(column("1,234 1.234"), point)));
        assertRefused(() -> read(column("1 0.5"), comma), "row 2", "chosen decimal mark");
    }

    @Test
    void aTableShowsItsMarkOnlyWhereItIsOfOneMind() {
        DataSettings settings = Sheet.settings(Y, "absent");
        assertEquals(DecimalMark.COMMA, DecimalMark.shownBy(column("1,234 0,5"), settings));
        assertEquals(DecimalMark.POINT, DecimalMark.shownBy(column("1,234 0.5"), settings));
        assertEquals(DecimalMark.AUTO, DecimalMark.shownBy(column("0.5 0,5"), settings));
        assertEquals(DecimalMark.AUTO, DecimalMark.shownBy(column("1.234 <0,5"), settings));
    }
}

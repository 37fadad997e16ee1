package org.bernoullibs.core.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bernoullibs.core.input.Cell.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellParserTest {
    private static final CellParser PARSER = CellParser.forResponse(TextSettings.DEFAULT, Sheet.Y);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "12|NUMBER|12|NEUTRAL",
                "+12.|NUMBER|12|NEUTRAL",
                "-0|NUMBER|0|NEUTRAL",
                ".5|NUMBER|0.5|POINT",
                "0,5|NUMBER|0.5|COMMA",
                "0,125|NUMBER|0.125|COMMA",
                "1234,567|NUMBER|1234.567|COMMA",
                "1,234|NUMBER|1.234|AMBIGUOUS_COMMA",
                "-12.345|NUMBER|-12.345|AMBIGUOUS_POINT",
                "1.234e2|NUMBER|123.4|POINT",
                "1,2E-03|NUMBER|0.0012|COMMA",
                "2,200.00|NUMBER|2200|POINT",
                "1,234,567|NUMBER|1234567|POINT",
                "1.234,5|NUMBER|1234.5|COMMA",
                "1.234.567|NUMBER|1234567|COMMA",
                "1\u00A0234,5|NUMBER|1234.5|COMMA",
                "750\u202F000|NUMBER|750000|NEUTRAL",
                "1’234.5|NUMBER|1234.5|POINT",
                "\u22121.5|NUMBER|-1.5|POINT",
                "\u00A01.5\u200B|NUMBER|1.5|POINT",
                "０．５|NUMBER|0.5|POINT",
                "0.30000000000000004|NUMBER|0.30000000000000004|POINT",
                "1e999|NUMBER|Infinity|NEUTRAL",
                "-Inf|NUMBER|-Infinity|NEUTRAL",
                "1:40|NUMBER|40|NEUTRAL",
                "<0.5|BELOW|0.5|POINT",
                "< 0,5|BELOW|0.5|COMMA",
                "≤.5|BELOW|0.5|POINT",
                "<=0.5|BELOW|0.5|POINT",
                "＜0.5|BELOW|0.5|POINT",
                "´<15|BELOW|15|NEUTRAL",
                "ND<0.5|BELOW|0.5|POINT",
                "n.d. (< 0.5)|BELOW|0.5|POINT",
                "ND (0.5)|BELOW|0.5|POINT",
                "BLQ<(1e-3)|BELOW|0.001|NEUTRAL",
                "<LOD (0.5)|BELOW|0.5|POINT",
                "less than 10|BELOW|10|NEUTRAL",
                "<1:10|BELOW|10|NEUTRAL",
                "<-2|BELOW|-2|NEUTRAL",
                ">750000|ABOVE|750000|NEUTRAL",
                "≥ 750,000|ABOVE|750|AMBIGUOUS_COMMA",
                ">=1,000,000|ABOVE|1000000|POINT",
                "tntc|ABOVE|NaN|NEUTRAL"
            })
    void readsNumbersAndLimits(String text, Kind kind, double value, Cell.Style style) {
        assertEquals(new Cell(kind, value, style), PARSER.parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ND", "n. d.", "N/D", "<LOD", "< lod", "≤LLOQ", "BLQ", "Not  Detected", "non detect", "n.n."})
    void knowsTheWordsForNonDetects(String text) {
        assertEquals(Cell.of(Kind.BELOW), PARSER.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\u00A0", "NA", "n. a.", "n/a", "- ", "--", "\u2014", "NaN", "#N/A", "null", "."})
    void knowsTheWordsForMissingValues(String text) {
        assertEquals(Cell.MISSING, PARSER.parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1d", "1f", "0x1p3", "1_000", "1e", "1e-999", "10²", "1,23,4", "1.2.3", "19.06.2018", "12 34", "5,",
                        "5%",
                "(0.5)", "0.5 U", "<0.5 mg/L", "=0.5", "?0.5", "<", "<>1", "ND>5", "ND-0.5", "ND.5", "ND5", "NA<5",
                        "1-2",
                "2:30", "--5", "haemolysed", "#DIV/0!"
            })
    void guessesAtNothingElse(String text) {
        assertEquals(Cell.WORD, PARSER.parse(text));
    }

    @Test
    void theUsersWordsComeFirst() {
        CellParser parser = CellParser.forResponse(
                TextSettings.DEFAULT.withMissingWords(List.of("ND", "-", "-999")),
                Sheet.Y.withNonDetectWords(List.of("-", "Spur", "5")));
        assertEquals(Kind.BELOW, parser.parse("-").kind());
        assertEquals(new Cell(Kind.BELOW, 0.1, Cell.Style.POINT), parser.parse("SPUR < 0.1"));
        assertEquals(Kind.MISSING, parser.parse("nd").kind());
        assertEquals(Kind.MISSING, parser.decode(parser.parse("-999.0")).kind());
        assertEquals(Kind.BELOW, parser.decode(parser.parse("5")).kind());
    }

    @Test
    void titresBelongToTheResponseAlone() {
        assertEquals(Cell.WORD, CellParser.of(TextSettings.DEFAULT).parse("1:40"));
    }

    @Property(seed = "1", tries = 2_000)
    void decimalsAreRoundedCorrectly(@ForAll long digits, @ForAll @IntRange(min = 0, max = 20) int scale) {
        for (long unscaled : new long[] {digits, digits % 1_000_000_000_000_000L}) {
            String text = BigDecimal.valueOf(unscaled, scale).toPlainString();
            assertEquals(Double.parseDouble(text), PARSER.parse(text).value(), text);
        }
    }
}

package org.bernoullibs.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.bernoullibs.report.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.2            | 1.20
            -0.0012345     | −0.00123
            0.9996         | 1.00
            2009.4         | 2009
            123456.7       | 123,457
            0.00001        | 1.00×10⁻⁵
            -9.9996e11     | −1.00×10¹²
            -0.0           | 0
            NaN            | –
            -Infinity      | −∞
            """)
    void writesThreeSignificantDigits(double value, String expected) {
        assertEquals(expected, Numbers.significant(value, 3));
    }

    @Test
    void neverRoundsToAClaimThatIsFalse() {
        assertEquals("0.00", Numbers.fixed(-0.001, 2));
        assertEquals("<0.1%", Numbers.percent(1e-6));
        assertEquals(">99.9%", Numbers.percent(1 - 1e-6));
        assertEquals("100.0%", Numbers.percent(1));
        assertEquals("<0.0001", Numbers.pValue(0));
        assertEquals("–", Numbers.pValue(Double.NaN));
        assertEquals("0.3", Numbers.brief(0.1 + 0.2));
    }

    @Test
    void anyCharactersSurviveAsWellFormedText() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder text = new StringBuilder("\uFFFF]]>\uD83D\uDE00");
            random.ints(40, 0, trial % 2 == 0 ? 0xA0 : 0x10000).forEach(c -> text.append((char) c));
            String fitted = Widths.fit(text.toString(), 12, 20 + trial * 3);
            String xml = "<a><b c='" + Markup.escape(fitted) + "'>" + Markup.escape(fitted) + "</b></a>";
            assertEquals(List.of(fitted), Documents.texts(xml, "b"));
            assertTrue(Widths.of(fitted, 12) <= 20 + trial * 3 + 1e-9, fitted);
        }
    }

    @Test
    void showsControlCharactersAndDisarmsOverrides() {
        assertEquals("a␀␛ \uFFFD\uFFFDz", Markup.visible("a\0\u001B\n\u202E\uD800z"));
    }

    @Test
    void cutsLongNamesInTheMiddle() {
        String name = Widths.fit("site=" + "x".repeat(1000) + "17", 12, 200);
        assertTrue(name.matches("site=x+…x+17"), name);
    }
}

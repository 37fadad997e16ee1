package org.bernoullibs.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WordingTest {

    @Test
    void numbersReadAsPeopleWriteThem() {
        assertEquals(
                List.of("0", "2.09", "-0.000123", "12300", "1.5e-9", "2e12", "infinity"),
                DoubleStream.of(-0.0, 2.0934, -1.234e-4, 12_345, 1.5e-9, 2e12, Double.POSITIVE_INFINITY)
                        .mapToObj(Wording::number)
                        .toList());
        assertEquals("0.3", Wording.exact(0.1 + 0.2));
        assertEquals("750001", Wording.exact(750_001));
    }

    @Test
    void shareIsNeverRoundedToCertainty() {
        assertEquals(
                List.of("0%", "under 0.1%", "26.1%", "over 99.9%", "100%"),
                DoubleStream.of(0, 1e-7, 86.0 / 330, 0.99999, 1)
                        .mapToObj(Wording::percent)
                        .toList());
    }

    @Test
    void listsAndCounts() {
        assertEquals("a", Wording.list(List.of("a"), 2));
        assertEquals("a, b and c", Wording.list(List.of("a", "b", "c"), 3));
        assertEquals("a, b and 2 more", Wording.list(List.of("a", "b", "c", "d"), 2));
        assertEquals("1 row", Wording.count(1, "row"));
        assertEquals("1,200 rows", Wording.count(1200, "row"));
        assertEquals("0.1; 5; and 7 more", Wording.numbers(List.of(0.1, 5.0), 9));
    }
}

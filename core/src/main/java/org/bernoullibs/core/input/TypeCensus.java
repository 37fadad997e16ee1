package org.bernoullibs.core.input;

import java.util.HashSet;
import java.util.Set;
import org.bernoullibs.core.table.Row;

/** Counts a text column's numbers and words, to tell a category from numbers with a stray word. */
final class TypeCensus {
    /** So many different numbers are a measurement, even where one word such as "unknown" fills most rows. */
    private static final int MANY_NUMBERS = 10;

    private final NumberColumn numberColumn;
    private final LevelColumn levelColumn;
    private final Set<Double> distinctNumbers = new HashSet<>();
    private final Set<String> distinctWords = new HashSet<>();
    private long numbers;
    private long censored;
    private long words;

    TypeCensus(NumberColumn numberColumn, LevelColumn levelColumn) {
        this.numberColumn = numberColumn;
        this.levelColumn = levelColumn;
    }

    void observe(Row row) {
        Cell cell = numberColumn.observe(row);
        switch (cell.kind()) {
            case NUMBER -> {
                numbers++;
                if (distinctNumbers.size() <= DataReader.MAX_LEVELS) {
                    distinctNumbers.add(cell.value());
                }
            }
            case BELOW, ABOVE -> censored++;
            case WORD -> {
                words++;
                if (distinctWords.size() <= DataReader.MAX_LEVELS) {
                    distinctWords.add(levelColumn.read(row));
                } else if (numbers + censored < words) {
                    throw LevelBuffer.tooManyLevels(levelColumn.name());
                }
            }
            case MISSING -> {}
        }
    }

    boolean isCategory() {
        if (numbers == 0) {
            return censored + words > 0;
        }
        boolean varied = distinctNumbers.size() >= MANY_NUMBERS && distinctNumbers.size() > distinctWords.size();
        return numbers + censored < words && !varied;
    }
}

package org.bernoullibs.cli.file;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;

/**
 * Where a file's table is and how its cells are parted.
 *
 * @param quote the character that encloses cells; 0, which no text file holds, where none does
 * @param headerLine counted from 1, blank lines included
 * @param linesBeforeRows the lines up to and with the header that are not empty
 * @param titles the lines above the header that say something
 * @param names of the columns, without any unnamed ones at the end
 * @param width the cells of the header, unnamed ones included
 * @param mostCells of a row. It passes the header's only where all rows end in more empty cells; in a single row, those
 *     can come from a separator within a value
 */
record Layout(
        char separator,
        char quote,
        long headerLine,
        long linesBeforeRows,
        int titles,
        List<String> names,
        int width,
        int mostCells) {

    static CsvReader.CsvReaderBuilder parser(char separator, char quote) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true);
    }

    String separatorName() {
        return switch (separator) {
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "\"" + separator + "\"";
        };
    }
}

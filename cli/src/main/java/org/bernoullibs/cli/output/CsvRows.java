package org.bernoullibs.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.bernoullibs.cli.file.CellText;
import org.bernoullibs.core.table.Column;
import org.jspecify.annotations.Nullable;

/** Writes CSV with commas and decimal points, and numbers in full. */
public final class CsvRows implements RowWriter {
    private static final Pattern HARMLESS = Pattern.compile("[+-][\\d.,]*([eE][+-]?\\d+)?");

    private final CsvWriter csv;

    public CsvRows(Writer out, List<Column> columns) throws IOException {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        add(columns.stream().map(Column::name).toList());
    }

    @Override
    public void add(List<? extends @Nullable Object> cells) throws IOException {
        String[] texts = new String[cells.size()];
        for (int j = 0; j < texts.length; j++) {
            Object cell = cells.get(j);
            if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
                texts[j] = "";
            } else {
                texts[j] = cell instanceof String text ? asText(text) : cell.toString();
            }
        }
        try {
            csv.writeRecord(texts);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. Our reader takes it off again. */
    private static String asText(String text) {
        String stripped = text.strip();
        boolean formula = !stripped.isEmpty() && CellText.FORMULA_STARTS.indexOf(stripped.charAt(0)) >= 0;
        return formula && !HARMLESS.matcher(stripped).matches() ? "'" + stripped : text;
    }

    @Override
    public void finish() {}
}

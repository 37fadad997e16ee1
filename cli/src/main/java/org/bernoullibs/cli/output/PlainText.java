package org.bernoullibs.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** Lays out tables and paragraphs for a terminal. */
public final class PlainText {
    private static final int WIDTH = 100;

    private PlainText() {}

    /** Control characters in a user's text would be commands to the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.chars().forEach(c -> safe.append(Character.isISOControl(c) ? ' ' : (char) c));
        return safe.toString();
    }

    public static String paragraph(String text) {
        StringBuilder lines = new StringBuilder();
        int length = 0;
        for (String word : printable(text).split(" ", -1)) {
            boolean fits = length + 1 + word.length() <= WIDTH;
            if (length > 0) {
                lines.append(fits ? ' ' : '\n');
            }
            length = (fits && length > 0 ? length + 1 : 0) + word.length();
            lines.append(word);
        }
        return lines.append('\n').toString();
    }

    /** The table without the named columns, and without those that are empty throughout. */
    public static String table(ResultTable table, List<String> omitted) {
        List<StringBuilder> lines = new ArrayList<>();
        for (int i = 0; i <= table.rows().size(); i++) {
            lines.add(new StringBuilder());
        }
        for (int j = 0; j < table.columns().size(); j++) {
            Column column = table.columns().get(j);
            List<String> cells = new ArrayList<>(List.of(column.name()));
            for (List<@Nullable Object> row : table.rows()) {
                cells.add(cell(row.get(j)));
            }
            if (omitted.contains(column.name()) || cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                lines.get(i)
                        .append(column.type() == ColumnType.TEXT ? cells.get(i) + padding : padding + cells.get(i))
                        .append("  ");
            }
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        return text.toString();
    }

    private static String cell(@Nullable Object cell) {
        if (cell instanceof Double number) {
            double size = Math.abs(number);
            boolean fixed = size == 0 || (size >= 0.001 && size < 1e6);
            return String.format(Locale.ROOT, fixed ? "%.4f" : "%.2e", number);
        }
        return cell == null ? "" : printable(cell.toString());
    }
}

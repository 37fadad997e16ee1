package org.bernoullibs.core.input;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.bernoullibs.core.input.Cell.Kind;
import org.bernoullibs.core.input.Cell.Style;
import org.bernoullibs.core.input.MarkEvidence.Verdict;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;

/**
 * A column of numbers, which may come as text. It notes how they are spelled, since the others tell what 1,234 means.
 * Between calls of {@link #settle} it is safe across threads.
 */
final class NumberColumn {
    private final String name;
    private final int position;
    private final boolean text;
    private final CellParser parser;
    private final boolean coded;
    private final DecimalMark chosen;
    private final AtomicInteger seen = new AtomicInteger();
    private Verdict point;
    private Verdict comma;
    private boolean guessed;
    /** The spellings that do not read as they are written. */
    private int unusual;

    NumberColumn(List<Column> columns, String name, CellParser parser, DecimalMark chosen) {
        this.name = name;
        this.position = SettingsCheck.position(columns, name, "covariate");
        this.text = columns.get(position).type() == ColumnType.TEXT;
        this.parser = parser;
        this.coded = parser.hasCodes();
        this.chosen = chosen;
        point = chosen == DecimalMark.COMMA ? Verdict.THOUSANDS : Verdict.DECIMAL;
        comma = switch (chosen) {
            case AUTO -> Verdict.UNDECIDED;
            case POINT -> Verdict.THOUSANDS;
            case COMMA -> Verdict.DECIMAL;
        };
        findUnusual();
    }

    String name() {
        return name;
    }

    int evidence() {
        return seen.get();
    }

    /** The cell as it is written, with its spelling noted. Never fails. */
    Cell observe(Row row) {
        Cell cell = written(row);
        return cell.kind() == Kind.NUMBER ? parser.decode(cell) : cell;
    }

    private Cell written(Row row) {
        if (row.isMissing(position)) {
            return Cell.MISSING;
        }
        if (!text) {
            double value = row.number(position);
            return Double.isNaN(value) ? Cell.MISSING : Cell.number(value + 0.0, Style.NEUTRAL);
        }
        Cell cell = parser.parse(row.textView(position));
        note(MarkEvidence.of(cell));
        return cell;
    }

    private void note(int evidence) {
        if ((seen.get() & evidence) != evidence) {
            seen.accumulateAndGet(evidence, (a, b) -> a | b);
        }
    }

    /** The fast path: the cell's value where it is an ordinary number that reads as it is written; else NaN. */
    double ordinary(Row row) {
        if (coded || row.isMissing(position)) {
            return Double.NaN;
        }
        if (!text) {
            double value = row.number(position);
            return Double.isInfinite(value) ? Double.NaN : value + 0.0;
        }
        long scanned = NumberSyntax.scan(row.textView(position));
        if (!NumberSyntax.isExact(scanned)) {
            return Double.NaN;
        }
        double value = NumberSyntax.value(scanned);
        int evidence = MarkEvidence.of(NumberSyntax.style(scanned), value, true);
        note(evidence);
        return (evidence & unusual) == 0 ? value : Double.NaN;
    }

    private void findUnusual() {
        unusual = (point == Verdict.DECIMAL ? 0 : MarkEvidence.AMBIGUOUS_POINT)
                | (comma == Verdict.DECIMAL ? 0 : MarkEvidence.AMBIGUOUS_COMMA)
                | (chosen == DecimalMark.COMMA ? MarkEvidence.POINT : 0)
                | (chosen == DecimalMark.POINT ? MarkEvidence.COMMA : 0);
    }

    /** The cell with its decimal mark decided. Its number may be infinite. */
    Cell read(Row row) {
        Cell cell = written(row);
        Style style = cell.style();
        if (style == Style.AMBIGUOUS_POINT || style == Style.AMBIGUOUS_COMMA) {
            Verdict verdict = style == Style.AMBIGUOUS_POINT ? point : comma;
            if (verdict == Verdict.UNDECIDED) {
                throw ambiguous(row);
            }
            if (verdict == Verdict.THOUSANDS) {
                cell = new Cell(cell.kind(), Math.rint(cell.value() * 1000), style);
            }
        } else if (chosen != DecimalMark.AUTO && style == (chosen == DecimalMark.POINT ? Style.COMMA : Style.POINT)) {
            throw new SettingException(
                    Phrases.at(name, row) + shown(row) + " does not have the chosen decimal mark, the "
                            + (chosen == DecimalMark.POINT ? "point" : "comma") + ". Correct it, or choose again.",
                    Setting.DECIMAL_MARK);
        }
        return cell.kind() == Kind.NUMBER ? parser.decode(cell) : cell;
    }

    /** A finite number, or NaN where the cell is missing. */
    double number(Row row) {
        double value = ordinary(row);
        return Double.isNaN(value) ? number(row, read(row)) : value;
    }

    double number(Row row, Cell cell) {
        if (cell.kind() != Kind.NUMBER && cell.kind() != Kind.MISSING) {
            throw new SettingException(
                    Phrases.at(name, row) + shown(row)
                            + " is not a number. Correct it, or add it to the words for a missing value.",
                    Setting.MISSING_WORDS);
        }
        return finite(row, cell).value();
    }

    Cell finite(Row row, Cell cell) {
        if (Double.isInfinite(cell.value())) {
            throw error(row, shown(row) + " is infinite. Correct it, or leave the cell empty.");
        }
        return cell;
    }

    /** Decides on ambiguous marks from all that was seen, and says whether some cell now reads differently. */
    boolean settle(int tableEvidence) {
        if (chosen != DecimalMark.AUTO) {
            return false;
        }
        int own = seen.get();
        Verdict newPoint = MarkEvidence.judge(MarkEvidence.POINT, own, tableEvidence);
        Verdict newComma = MarkEvidence.judge(MarkEvidence.COMMA, own, tableEvidence);
        boolean changed = (newPoint != point && saw(MarkEvidence.AMBIGUOUS_POINT))
                || (newComma != comma && saw(MarkEvidence.AMBIGUOUS_COMMA));
        point = newPoint;
        comma = newComma;
        findUnusual();
        guessed = MarkEvidence.marks(own | tableEvidence) == 0;
        return changed;
    }

    /** A stream cannot go back, so it stops as soon as a number that it read as 1.234 may have been 1234. */
    void requireConsistent(Row row) {
        if (chosen == DecimalMark.AUTO && saw(MarkEvidence.AMBIGUOUS_POINT) && saw(MarkEvidence.COMMA)) {
            throw new SettingException(
                    Phrases.at(name, row) + "the column has decimal commas, and also numbers such as 1.234, whose point"
                            + " may be decimal or may group thousands. Choose the decimal mark.",
                    Setting.DECIMAL_MARK);
        }
    }

    void warn(List<String> warnings) {
        if (chosen != DecimalMark.AUTO) {
            return;
        }
        String start = "In column " + Phrases.quote(name) + ", numbers such as ";
        String end = ". If that is wrong, choose the decimal mark.";
        if (saw(MarkEvidence.AMBIGUOUS_COMMA) && comma == Verdict.THOUSANDS) {
            warnings.add(start + "1,234 were read as 1234, since others have a decimal point" + end);
        }
        if (groupsByPoints()) {
            warnings.add(start + "1.234 were read as 1234, since others have a decimal comma" + end);
        }
        if (saw(MarkEvidence.AMBIGUOUS_POINT) && guessed && saw(MarkEvidence.HUNDREDS)) {
            warnings.add(start + "1.234 were read with a decimal point, though it may group thousands" + end);
        }
    }

    /** Whether some number such as 1.234 was read as 1234. */
    boolean groupsByPoints() {
        return saw(MarkEvidence.AMBIGUOUS_POINT) && point == Verdict.THOUSANDS;
    }

    private boolean saw(int evidence) {
        return (seen.get() & evidence) != 0;
    }

    private InputException ambiguous(Row row) {
        return new SettingException(
                Phrases.at(name, row) + shown(row) + " is ambiguous: its mark may be decimal or may group thousands."
                        + " Choose the decimal mark.",
                Setting.DECIMAL_MARK);
    }

    /** A present cell, for a message. */
    String shown(Row row) {
        return text ? Phrases.quote(row.text(position)) : Phrases.number(row.number(position));
    }

    InputException error(Row row, String problem) {
        return Phrases.error(name, row, problem);
    }
}

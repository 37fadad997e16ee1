package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.input.Cell.Kind;
import org.bernoullibs.core.input.FlagColumn.Flag;
import org.bernoullibs.core.input.Reading.Remark;
import org.bernoullibs.core.input.Reading.Value;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/** Decides what is a non-detect, and at which limit. */
final class ResponseReader {
    private final NumberColumn response;
    private final LimitSource limit;
    private final LimitSource upperLimit;
    private final @Nullable FlagColumn flags;
    private final @Nullable NumberColumn upperBounds;
    private final @Nullable Double dilution;
    private final Habits seen = new Habits();
    private Habits assumed = new Habits();

    /** What one row anywhere in the table shows about how all of its rows are meant. */
    private static final class Habits {
        /** Non-detects are marked in the text, so a plain number at the limit is a detect. */
        boolean marksBelow;

        boolean marksAbove;
        /** The flags spell out "no", so a blank one is missing. */
        boolean flagsSayNo;
        /** Bounds can be negative, so a lower bound of 0 is a real one. */
        boolean negative;
    }

    ResponseReader(List<Column> columns, DataSettings settings, NumberColumns numbers) {
        ResponseSettings given = settings.response();
        response = numbers.add(given.column(), CellParser.forResponse(settings.text(), given));
        limit = LimitSource.of(given.limit(), Kind.BELOW, numbers);
        upperLimit = LimitSource.of(given.upperLimit(), Kind.ABOVE, numbers);
        FlagSettings flag = given.flag();
        flags = flag == null ? null : new FlagColumn(columns, flag, settings.text());
        String bounds = given.upperBoundColumn();
        upperBounds = bounds == null ? null : numbers.add(bounds);
        dilution = given.dilutionFactor();
    }

    void observe(Row row) {
        note(response.observe(row), flags == null ? Flag.BLANK : flags.observe(row));
        limit.observe(row);
        upperLimit.observe(row);
        if (upperBounds != null) {
            upperBounds.observe(row);
        }
    }

    private void note(Cell cell, Flag flag) {
        seen.marksBelow |= cell.kind() == Kind.BELOW;
        seen.marksAbove |= cell.kind() == Kind.ABOVE || flag == Flag.ABOVE;
        seen.flagsSayNo |= flag == Flag.NO;
        seen.negative |= cell.value() < 0 && Double.isFinite(cell.value());
    }

    /** Adopts what was seen, and says whether some row may now read differently. */
    boolean settle() {
        boolean changed = (seen.marksBelow != assumed.marksBelow && flags == null && isGiven(limit))
                || (seen.marksAbove != assumed.marksAbove && isGiven(upperLimit))
                || seen.flagsSayNo != assumed.flagsSayNo
                || (seen.negative != assumed.negative && upperBounds != null);
        assumed = new Habits();
        assumed.marksBelow = seen.marksBelow;
        assumed.marksAbove = seen.marksAbove;
        assumed.flagsSayNo = seen.flagsSayNo;
        assumed.negative = seen.negative;
        return changed;
    }

    private static boolean isGiven(LimitSource source) {
        return source.column() != null || !Double.isNaN(source.constant());
    }

    Reading read(Row row) {
        Cell cell = response.read(row);
        Flag flag = flags == null ? Flag.BLANK : flags.read(row);
        note(cell, flag);
        if (flags != null && flag == Flag.MISSING) {
            return new Reading.Missing(flags.name());
        }
        cell = check(row, cell, flag);
        double lower = limit.read(row);
        double upper = upperLimit.read(row);
        double bound = upperBounds == null ? cell.value() : upperBound(row, upperBounds);
        if (upper <= lower) {
            throw response.error(
                    row,
                    "the upper limit, " + Phrases.number(upper) + ", is not above the detection limit, "
                            + Phrases.number(lower) + ".");
        }
        if (cell.kind() == Kind.BELOW || flag == Flag.NON_DETECT) {
            return nonDetect(row, cell, lower, Double.isNaN(bound) ? cell.value() : bound);
        }
        if (cell.kind() == Kind.ABOVE || flag == Flag.ABOVE) {
            return Value.detect(Censoring.ABOVE, exceeded(row, cell, upper), Double.NaN, lower, Remark.NONE);
        }
        if (Double.isNaN(cell.value()) && Double.isNaN(bound)) {
            return new Reading.Missing(response.name());
        }
        if (flags != null && flag == Flag.BLANK && (assumed.flagsSayNo || flags.isReversed())) {
            return new Reading.Missing(flags.name());
        }
        return cell.value() == bound
                ? number(row, cell.value(), lower, upper)
                : bounds(row, cell.value(), bound, lower);
    }

    /** The row's upper limit from the constant or column, or NaN. */
    double upperLimit(Row row) {
        return upperLimit.read(row);
    }

    private Cell check(Row row, Cell cell, Flag flag) {
        if (cell.kind() == Kind.WORD) {
            throw new SettingException(
                    Phrases.at(response.name(), row) + response.shown(row) + " is neither a number nor a known way to"
                            + " write a non-detect. Correct it, or add it to the words for a non-detect or for a"
                            + " missing value.",
                    Setting.NON_DETECT_WORDS,
                    Setting.MISSING_WORDS);
        }
        boolean contradicts = cell.kind() == Kind.BELOW
                ? flag != Flag.BLANK && flag != Flag.NON_DETECT
                : cell.kind() == Kind.ABOVE && flag == Flag.NON_DETECT;
        if (flags != null && contradicts) {
            throw new SettingException(
                    Phrases.at(response.name(), row) + response.shown(row) + " contradicts the flag " + flags.shown(row)
                            + " in column " + Phrases.quote(flags.name()) + ". Correct one of them, reverse the flag's"
                            + " sense, or use no flag column.",
                    Setting.FLAG_CODES);
        }
        boolean noLowerBound = upperBounds != null && cell.value() == Double.NEGATIVE_INFINITY;
        return noLowerBound && cell.kind() == Kind.NUMBER ? Cell.MISSING : response.finite(row, cell);
    }

    private static double upperBound(Row row, NumberColumn column) {
        Cell cell = column.read(row);
        return cell.value() == Double.POSITIVE_INFINITY ? Double.NaN : column.number(row, cell);
    }

    private Value nonDetect(Row row, Cell cell, double given, double own) {
        if (cell.kind() == Kind.BELOW && !Double.isNaN(cell.value())) {
            return Value.nonDetect(cell.value(), Remark.NONE);
        }
        if (Double.isNaN(given) && Double.isNaN(own)) {
            String found = cell.kind() == Kind.BELOW ? response.shown(row) + " is" : "the row is flagged as";
            throw new SettingException(
                    Phrases.at(response.name(), row) + found + " a non-detect, but its limit is unknown. "
                            + remedy(limit, "detection limit"),
                    Setting.LIMIT);
        }
        return Value.nonDetect(
                Double.isNaN(given) ? own : given, own > given ? Remark.FLAGGED_ABOVE_LIMIT : Remark.NONE);
    }

    private double exceeded(Row row, Cell cell, double given) {
        boolean stated = cell.kind() == Kind.ABOVE && !Double.isNaN(cell.value());
        double value = stated || Double.isNaN(given) ? cell.value() : given;
        if (Double.isNaN(value)) {
            throw new SettingException(
                    Phrases.at(response.name(), row) + "the value is above an upper limit that is unknown. "
                            + remedy(upperLimit, "upper limit"),
                    Setting.UPPER_LIMIT);
        }
        return value;
    }

    private static String remedy(LimitSource source, String what) {
        NumberColumn column = source.column();
        return column == null
                ? "Give the " + what + ", as a number or a column."
                : "Fill in its " + what + " in column " + Phrases.quote(column.name()) + ".";
    }

    /** Whether a number is compared with its limit, since no flag or text tells non-detects apart. */
    private boolean limitDecides() {
        return flags == null && !assumed.marksBelow;
    }

    private Reading number(Row row, double value, double lower, double upper) {
        NumberColumn limits = limit.column();
        if (limitDecides() && limits != null && Double.isNaN(lower)) {
            return new Reading.Missing(limits.name());
        }
        // Nobody detects 0, whatever the table's other rows are like.
        if (value <= lower && (limitDecides() || (flags == null && value == 0 && lower > 0))) {
            return Value.nonDetect(lower, dilution != null && value == lower ? Remark.TITRE_AT_LIMIT : Remark.NONE);
        }
        if (value >= upper && !assumed.marksAbove) {
            return Value.detect(Censoring.ABOVE, upper, Double.NaN, lower, Remark.NONE);
        }
        if (dilution == null) {
            return Value.detect(Censoring.EXACT, value, Double.NaN, lower, Remark.NONE);
        }
        double next = value * dilution;
        if (!(next > value && Double.isFinite(next))) {
            throw new SettingException(
                    Phrases.at(response.name(), row) + Phrases.number(value) + " cannot be a titre, which is above 0."
                            + " If it stands for a non-detect, give the detection limit.",
                    Setting.LIMIT);
        }
        return Value.detect(Censoring.INTERVAL, value, next, lower, Remark.NONE);
    }

    private Reading bounds(Row row, double from, double to, double lower) {
        if (Double.isNaN(from)) {
            return Value.nonDetect(to, Remark.NONE);
        }
        if (Double.isNaN(to)) {
            return Value.detect(Censoring.ABOVE, from, Double.NaN, lower, Remark.NO_UPPER_BOUND);
        }
        if (from > to) {
            throw response.error(
                    row,
                    "the lower bound, " + Phrases.number(from) + ", is above the upper bound, " + Phrases.number(to)
                            + ". The response must be the column of lower bounds.");
        }
        if (limitDecides() && to <= lower) {
            return Value.nonDetect(lower, Remark.NONE);
        }
        if (from == 0 && !assumed.negative && flags == null) {
            return Value.nonDetect(to, Remark.ZERO_LOWER_BOUND);
        }
        if (limitDecides() && from < lower) {
            throw response.error(
                    row,
                    "the interval from " + Phrases.number(from) + " to " + Phrases.number(to)
                            + " has the detection limit, " + Phrases.number(lower) + ", inside it. For a non-detect,"
                            + " leave the lower bound empty.");
        }
        return Value.detect(Censoring.INTERVAL, from, to, lower, Remark.NONE);
    }

    void warn(List<String> warnings) {
        response.warn(warnings);
        limit.warn(warnings);
        upperLimit.warn(warnings);
        if (upperBounds != null) {
            upperBounds.warn(warnings);
        }
    }
}

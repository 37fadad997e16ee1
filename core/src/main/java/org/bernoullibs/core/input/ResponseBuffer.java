package org.bernoullibs.core.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.input.ReadData.NonPositive;
import org.bernoullibs.core.input.Reading.Remark;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/** Collects the responses of the rows used. */
final class ResponseBuffer {
    private final ResponseSettings settings;
    private final Map<Remark, Tally> remarks = new EnumMap<>(Remark.class);
    private byte[] kinds;
    private double[] values;
    private double[] limits;
    private double @Nullable [] upperBounds;
    private double @Nullable [] weights;
    private double @Nullable [] upperLimits;
    private @Nullable NonPositive nonPositive;
    private double lowestNonDetect = Double.POSITIVE_INFINITY;
    private double highestDetect = Double.NEGATIVE_INFINITY;

    ResponseBuffer(ResponseSettings settings, int capacity) {
        this.settings = settings;
        kinds = new byte[capacity];
        values = new double[capacity];
        limits = new double[capacity];
        upperLimits = settings.upperLimit() instanceof Limit.FromColumn ? new double[capacity] : null;
    }

    static int bytesPerRow(DataSettings settings) {
        ResponseSettings response = settings.response();
        boolean intervals = response.upperBoundColumn() != null || response.dilutionFactor() != null;
        int optional = (intervals ? 1 : 0)
                + (settings.weightColumn() == null ? 0 : 1)
                + (response.upperLimit() instanceof Limit.FromColumn ? 1 : 0);
        return 1 + Double.BYTES * (2 + optional);
    }

    void put(int at, Reading.Value reading, double weight, Row row) {
        kinds[at] = reading.kind().code();
        values[at] = reading.value();
        limits[at] = reading.limit();
        if (reading.kind() == Censoring.BELOW) {
            lowestNonDetect = Math.min(lowestNonDetect, reading.value());
        } else {
            highestDetect = Math.max(highestDetect, reading.value());
        }
        if (reading.kind() == Censoring.INTERVAL) {
            upperBounds = upperBounds == null ? filled(Double.NaN) : upperBounds;
            upperBounds[at] = reading.upperBound();
        }
        if (weight != 1) {
            weights = weights == null ? filled(1) : weights;
            weights[at] = weight;
        }
        if (reading.remark() != Remark.NONE) {
            remarks.computeIfAbsent(reading.remark(), remark -> new Tally(row)).add();
        }
        if (nonPositive == null && (reading.value() <= 0 || reading.limit() <= 0)) {
            nonPositive = describe(reading, row);
        }
    }

    void putUpperLimit(int at, ResponseReader reader, Row row) {
        if (upperLimits != null) {
            double limit = reader.upperLimit(row);
            upperLimits[at] = Double.isNaN(limit) ? Double.POSITIVE_INFINITY : limit;
        }
    }

    /** A fit has no use for the upper limits, so a constant one becomes an array only when asked for. */
    Supplier<double @Nullable []> upperLimits(int rows) {
        if (settings.upperLimit() instanceof Limit.Constant constant) {
            return () -> DoubleStream.generate(constant::value).limit(rows).toArray();
        }
        double[] trimmed = upperLimits == null ? null : HeapBudget.trim(upperLimits, rows);
        return () -> trimmed;
    }

    private double[] filled(double value) {
        double[] array = new double[kinds.length];
        Arrays.fill(array, value);
        return array;
    }

    private NonPositive describe(Reading.Value reading, Row row) {
        String place = Phrases.at(settings.column(), row);
        if (reading.kind() == Censoring.BELOW || reading.value() > 0) {
            return new NonPositive(
                    place + "the limit is " + Phrases.number(reading.limit()),
                    "Give the real detection limit, or choose the normal or t family.");
        }
        return new NonPositive(
                place + "the value is " + Phrases.number(reading.value()),
                "If it stands for a non-detect, give the detection limit or flag the row; otherwise choose the normal"
                        + " or t family.");
    }

    @Nullable
    NonPositive nonPositive() {
        return nonPositive;
    }

    /** The observations, in which a detect without a given limit still has NaN for it. */
    Observations finish(int rows) {
        kinds = kinds.length == rows ? kinds : Arrays.copyOf(kinds, rows);
        values = HeapBudget.trim(values, rows);
        limits = HeapBudget.trim(limits, rows);
        upperBounds = upperBounds == null ? null : HeapBudget.trim(upperBounds, rows);
        weights = weights == null ? null : HeapBudget.trim(weights, rows);
        return new Observations(kinds, values, upperBounds, limits, weights);
    }

    void warn(List<String> warnings) {
        remarks.forEach((remark, rows) ->
                warnings.add("In column " + Phrases.quote(settings.column()) + ", " + explain(remark, rows)));
        FlagSettings flag = settings.flag();
        if (flag != null && Double.isFinite(lowestNonDetect - highestDetect) && lowestNonDetect > highestDetect) {
            warnings.add("Every row that column " + Phrases.quote(flag.column()) + " flags as a non-detect lies above"
                    + " every detect. If its yes or 1 means a detect, reverse its sense.");
        } else if (flag != null && !flag.reversed() && flag.codes().isEmpty() && namesDetects(flag.column())) {
            warnings.add("In column " + Phrases.quote(flag.column()) + ", a yes or 1 is read as a non-detect. If it"
                    + " means a detect, as the name suggests, reverse the column's sense.");
        }
    }

    private static boolean namesDetects(String column) {
        return Texts.key(column).matches("(is)?detect(ed|s)?(flag|yn)?");
    }

    private static String explain(Remark remark, Tally rows) {
        return switch (remark) {
            case DETECT_BELOW_LIMIT ->
                "a value below its limit was kept as a detect in " + rows
                        + ", since no flag or text marks it as a non-detect.";
            case TITRE_AT_LIMIT ->
                "a titre equal to the limit was read as a non-detect in " + rows + ". If those are detects, mark the"
                        + " non-detects by a flag or as text, or add their code to the words for a non-detect.";
            case ZERO_LOWER_BOUND -> "a lower bound of 0 was read as a non-detect at the upper bound in " + rows + ".";
            case NO_UPPER_BOUND ->
                "a value without an upper bound was read as above its lower bound in " + rows
                        + ". An exact value needs two equal bounds.";
            case FLAGGED_ABOVE_LIMIT ->
                "a value above its limit is flagged as a non-detect in " + rows
                        + ". The limit was used; check it, and the flag's sense.";
            case NONE -> throw new IllegalArgumentException("Nothing to explain");
        };
    }
}

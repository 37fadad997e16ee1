package org.bernoullibs.core.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/** A table that has been read. */
public final class ReadData {
    private final Dataset dataset;
    private final DataReport report;
    private final List<String> warnings;
    private final BitSet usedRows;
    private final BitSet inferredLimits;
    private final @Nullable NonPositive nonPositive;
    private final Supplier<double @Nullable []> upperLimits;
    private final boolean groupsByPoints;

    /** The first value or limit that has no logarithm: what and where it is, and what to do. */
    record NonPositive(String finding, String remedy) {}

    ReadData(
            Dataset dataset,
            DataReport report,
            List<String> warnings,
            BitSet usedRows,
            BitSet inferredLimits,
            @Nullable NonPositive nonPositive,
            Supplier<double @Nullable []> upperLimits,
            boolean groupsByPoints) {
        this.dataset = dataset;
        this.report = report;
        this.warnings = List.copyOf(warnings);
        this.usedRows = usedRows;
        this.inferredLimits = inferredLimits;
        this.nonPositive = nonPositive;
        this.upperLimits = upperLimits;
        this.groupsByPoints = groupsByPoints;
    }

    ReadData withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new ReadData(dataset, report, all, usedRows, inferredLimits, nonPositive, upperLimits, groupsByPoints);
    }

    public Dataset dataset() {
        return dataset;
    }

    public DataReport report() {
        return report;
    }

    /** The report for a model that has no logit component, and so will look for its rows without those covariates. */
    public DataReport reportWithoutLogit(Monitor monitor) {
        if (dataset.logit().columns().isEmpty()) {
            return report;
        }
        return report.withFingerprint(
                Fingerprint.of(dataset.observations(), dataset.continuous().columns(), monitor));
    }

    /** The settings under which new rows read as these did. One by one, they could not show that 1.234 means 1234. */
    public DataSettings forNewRows(DataSettings settings) {
        return groupsByPoints ? settings.withText(settings.text().withDecimalMark(DecimalMark.COMMA)) : settings;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The zero-based rows of the table that the dataset holds, in the same order. */
    public BitSet usedRows() {
        return (BitSet) usedRows.clone();
    }

    /** The rows of the dataset whose limit was not given, but taken from the non-detects. */
    public BitSet inferredLimits() {
        return (BitSet) inferredLimits.clone();
    }

    /** Each used row's upper limit from the constant or column, or positive infinity; null where neither is set. */
    public double @Nullable [] upperLimits() {
        return upperLimits.get();
    }

    /** Throws an InputException that names the first value or limit at or below 0. */
    public void requirePositive(String familyLabel) {
        if (nonPositive != null) {
            throw new InputException(nonPositive.finding() + ", but the " + familyLabel
                    + " family needs values and limits above 0. " + nonPositive.remedy());
        }
    }
}

package org.bernoullibs.core.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Dataset;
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

    /** The first value or limit that has no logarithm: what and where it is, and what to do. */
    record NonPositive(String finding, String remedy) {}

    ReadData(
            Dataset dataset,
            DataReport report,
            List<String> warnings,
            BitSet usedRows,
            BitSet inferredLimits,
            @Nullable NonPositive nonPositive,
            Supplier<double @Nullable []> upperLimits) {
        this.upperLimits = upperLimits;
        this.dataset = dataset;
        this.report = report;
        this.warnings = List.copyOf(warnings);
        this.usedRows = usedRows;
        this.inferredLimits = inferredLimits;
        this.nonPositive = nonPositive;
    }

    ReadData with(Dataset otherDataset, List<String> otherWarnings) {
        return new ReadData(otherDataset, report, otherWarnings, usedRows, inferredLimits, nonPositive, upperLimits);
    }

    public Dataset dataset() {
        return dataset;
    }

    public DataReport report() {
        return report;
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

    /** Whether every value and limit is above 0, as a log family needs. */
    public boolean isPositive() {
        return nonPositive == null;
    }

    /** Throws an InputException that names the first value or limit at or below 0. */
    public void requirePositive(String familyLabel) {
        if (nonPositive != null) {
            throw new InputException(nonPositive.finding() + ", but the " + familyLabel
                    + " family needs values and limits above 0. " + nonPositive.remedy());
        }
    }
}

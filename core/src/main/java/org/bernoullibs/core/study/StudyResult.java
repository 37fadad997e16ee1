package org.bernoullibs.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;

/** The fits of a study, or of a range of its replicates, and their summary. */
public final class StudyResult {
    public static final List<Column> COLUMNS = List.of(
            Column.integer("Rows"),
            Column.number("Shape"),
            Column.text("Component"),
            Column.text("Variable"),
            Column.number("True value"),
            Column.number("Mean"),
            Column.number("Bias"),
            Column.number("Bias MC error"),
            Column.number("MSE"),
            Column.number("MSE MC error"),
            Column.number("Median error"),
            Column.number("Median error MC error"),
            Column.number("Coverage"),
            Column.number("Coverage MC error"),
            Column.number("Power"),
            Column.number("Power MC error"),
            Column.integer("Replicates"),
            Column.integer("Replicates used"),
            Column.number("Boundary share"),
            Column.number("Boundary share MC error"),
            Column.number("Failed share"),
            Column.text("Boundary fits"));

    private final StudySettings settings;
    private final ReplicateRange range;
    private final Fit[][] fits;
    private final List<ParameterSummary> summaries;

    StudyResult(StudySettings settings, ReplicateRange range, Fit[][] fits, Monitor monitor) {
        this.settings = settings;
        this.range = range;
        this.fits = fits;
        List<Cell> cells = Cell.of(settings);
        List<ParameterSummary> all = new ArrayList<>();
        for (int c = 0; c < fits.length; c++) {
            all.addAll(Summaries.of(settings, cells.get(c), Arrays.asList(fits[c]), monitor));
        }
        this.summaries = List.copyOf(all);
    }

    public StudySettings settings() {
        return settings;
    }

    /** The replicates that this result covers. */
    public ReplicateRange range() {
        return range;
    }

    /** Shape by shape, then size by size, then in the order of the coefficients. */
    public List<ParameterSummary> summaries() {
        return summaries;
    }

    public ResultTable table() {
        ResultTable.Builder table = ResultTable.builder(COLUMNS);
        for (ParameterSummary summary : summaries) {
            table.add(
                    summary.rows(),
                    summary.shape(),
                    summary.component().id(),
                    summary.term(),
                    summary.truth(),
                    summary.mean(),
                    summary.bias().value(),
                    summary.bias().error(),
                    summary.mse().value(),
                    summary.mse().error(),
                    summary.medianError().value(),
                    summary.medianError().error(),
                    summary.coverage().value(),
                    summary.coverage().error(),
                    summary.power().value(),
                    summary.power().error(),
                    summary.replicates(),
                    summary.used(),
                    summary.boundaryShare().value(),
                    summary.boundaryShare().error(),
                    summary.failedShare(),
                    settings.boundaryFits().label());
        }
        return table.build();
    }

    /** One row for each fit: what {@link Study#merge} reads. */
    public ResultTable replicateTable() {
        ReplicateFormat format = new ReplicateFormat(settings);
        ResultTable.Builder table = ResultTable.builder(format.columns());
        List<Cell> cells = Cell.of(settings);
        for (int c = 0; c < fits.length; c++) {
            for (int offset = 0; offset < fits[c].length; offset++) {
                table.add(format.cells(cells.get(c), range.first() + offset, fits[c][offset]));
            }
        }
        return table.build();
    }

    /** What was run and how it was counted, as plain text. */
    public List<String> sentences() {
        ModelSpec spec = new ModelSpec(
                settings.scenario().structure(), settings.scenario().family(), settings.penalized());
        Inference inference = settings.inference();
        return List.of(
                "The study simulated and fitted the model (" + spec.label() + ") "
                        + Wording.count(range.count(), "time") + " in "
                        + (fits.length == 1 ? "one cell." : "each of " + fits.length + " cells."),
                "Coverage is that of " + Wording.exact(100 * inference.level()) + "% "
                        + (inference.intervals() == Inference.Intervals.WALD ? "Wald" : "profile-likelihood")
                        + " intervals, and power is the share of them that exclude 0.",
                endings());
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (count(Fit.Ending.CONVERGED) < total()) {
            warnings.add(endings());
        }
        if (range.count() < settings.replicates()) {
            warnings.add("The summary covers only replicates " + range.first() + " to " + range.last() + " of "
                    + settings.replicates() + ". Merge the tables of replicates of all ranges for the whole study.");
        }
        return warnings;
    }

    private String endings() {
        if (count(Fit.Ending.CONVERGED) == total()) {
            return "Every fit converged.";
        }
        long failed = count(Fit.Ending.FAILED);
        long boundary = count(Fit.Ending.BOUNDARY);
        return "Of " + Wording.count(total(), "fit") + ", " + Wording.whole(boundary) + " ("
                + Wording.percent((double) boundary / total()) + ") ended on a boundary and " + Wording.whole(failed)
                + " failed."
                + (boundary > 0
                        ? " Boundary fits are " + settings.boundaryFits().label() + "."
                        : "")
                + (failed > 0 ? " Failed fits, such as those of samples with too few detects, are left out." : "");
    }

    private long total() {
        return (long) fits.length * range.count();
    }

    private long count(Fit.Ending ending) {
        return Arrays.stream(fits)
                .flatMap(Arrays::stream)
                .filter(fit -> fit.ending() == ending)
                .count();
    }
}

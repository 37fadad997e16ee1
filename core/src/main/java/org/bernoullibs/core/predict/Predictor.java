package org.bernoullibs.core.predict;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.RowCovariates;
import org.bernoullibs.core.input.RowReader;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Columns;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowFunction;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/** Appends a model's predictions to rows, whose columns it matches by name. It computes only what is selected. */
public final class Predictor implements RowFunction {
    private static final Design NO_COVARIATES = new Design(List.of());

    private final PredictSettings settings;
    private final Prediction[] selected;
    private final List<Column> columns;
    private final RowReader reader;
    private final RowLimits limits;
    private final Evaluator evaluator;
    private final FlatDirections flat;
    private final @Nullable Intervals intervals;
    private final Findings findings;

    private Predictor(FittedModel model, PredictSettings settings, List<Column> input) {
        Estimate estimate = model.estimate();
        Design logit = estimate.spec().structure().hasLogit() ? estimate.logit() : NO_COVARIATES;
        this.settings = settings;
        this.selected = settings.predictions().toArray(Prediction[]::new);
        this.columns = outputColumns(settings, input);
        this.reader = RowReader.bind(estimate.continuous(), logit, model.settings(), input);
        this.evaluator = new Evaluator(estimate, settings);
        this.limits = new RowLimits(
                model, settings, input, reader, settings.predictions().stream().anyMatch(evaluator::needsLimit));
        this.flat = new FlatDirections(estimate);
        this.intervals = settings.intervals() ? new Intervals(estimate, settings, evaluator, flat) : null;
        this.findings = new Findings(estimate, settings, evaluator);
    }

    /** Binds a model to a table's columns, or throws an InputException. */
    public static Predictor of(FittedModel model, PredictSettings settings, List<Column> input) {
        return new Predictor(model, settings, input);
    }

    /** Throws an InputException for all that can be seen to be wrong before there is a model or a row. */
    public static void check(DataSettings ofTheModel, PredictSettings settings, List<Column> input) {
        checkThreshold(settings);
        // Which covariates are categories is known only after the fit, and any column can be read as one.
        List<Covariate> covariates = ofTheModel.covariates().columns().stream()
                .<Covariate>map(column -> new Covariate.Categorical(column, List.of("")))
                .toList();
        RowReader.bind(new Design(covariates), NO_COVARIATES, ofTheModel, input);
        RowLimits.checkColumn(settings, input);
    }

    /** The columns to append: each prediction, then the two ends of its interval. A name in use gets " (#1)". */
    public static List<Column> outputColumns(PredictSettings settings, List<Column> input) {
        checkThreshold(settings);
        List<String> endings = settings.intervals() ? List.of("", " CI lower", " CI upper") : List.of("");
        // KNIME trims a column's name.
        List<Column> wanted = settings.predictions().stream()
                .flatMap(prediction ->
                        endings.stream().map(ending -> prediction.columnName() + ending + settings.suffix()))
                .map(name -> Column.number(name.strip()))
                .toList();
        return Columns.appendedTo(input, wanted);
    }

    private static void checkThreshold(PredictSettings settings) {
        if (settings.predictions().contains(Prediction.P_ABOVE)
                && settings.threshold().isEmpty()) {
            throw new InputException(
                    "The probability of exceeding a threshold needs a threshold. Give one, or leave that prediction out.");
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    /** The JSON key of each of {@link #columns}. */
    public List<String> keys() {
        List<String> endings = settings.intervals() ? List.of("", "Lower", "Upper") : List.of("");
        return settings.predictions().stream()
                .flatMap(prediction -> endings.stream().map(ending -> prediction.key() + ending))
                .toList();
    }

    /** The input columns that {@link #apply} reads. */
    public Set<String> neededColumns() {
        Set<String> needed = new LinkedHashSet<>(reader.columns());
        settings.limitColumn().ifPresent(needed::add);
        return needed;
    }

    @Override
    public @Nullable Object[] apply(Row row, long index) {
        @Nullable Object[] cells = new Object[columns.size()];
        RowCovariates covariates = reader.covariates(row);
        if (covariates instanceof RowCovariates.Values values) {
            predict(values, row, index, cells);
        } else if (covariates instanceof RowCovariates.Missing missing) {
            findings.missing.add(index, () -> "column " + Wording.quoted(missing.column()) + ", " + row.place());
        } else if (covariates instanceof RowCovariates.Unseen unseen) {
            if (settings.failOnUnseen()) {
                throw new InputException(
                        "The model was not fitted to the category " + describe(unseen, row)
                                + ". Correct it, fit the model to data that have it, or choose missing predictions for such rows.");
            }
            findings.unseen.add(index, () -> describe(unseen, row));
        }
        return cells;
    }

    @Override
    public List<String> warnings() {
        return findings.warnings();
    }

    private void predict(RowCovariates.Values values, Row row, long index, @Nullable Object[] cells) {
        Point point = evaluator.point(values, limits.of(row));
        Outcome outcome = evaluator.outcome(point);
        if (flat.leavesAliasedDesign(values)) {
            findings.inestimable.add(index, row::place);
        }
        DeltaMethod delta = intervals == null ? null : intervals.at(values, point);
        boolean noLimit = false;
        boolean noNumber = false;
        boolean noInterval = false;
        for (int i = 0; i < selected.length; i++) {
            Prediction prediction = selected[i];
            if (!evaluator.exists(prediction)) {
                continue;
            }
            double value = evaluator.value(prediction, outcome);
            if (!Double.isFinite(value)) {
                boolean forLimit = Double.isNaN(point.limit()) && evaluator.needsLimit(prediction);
                noLimit |= forLimit;
                noNumber |= !forLimit;
            } else if (intervals == null || delta == null) {
                cells[i] = value;
            } else {
                Interval interval = intervals.around(prediction, value, delta);
                cells[3 * i] = value;
                cells[3 * i + 1] = cell(interval.lower());
                cells[3 * i + 2] = cell(interval.upper());
                noInterval |= cells[3 * i + 1] == null || cells[3 * i + 2] == null;
            }
        }
        if (noLimit) {
            findings.noLimit.add(index, row::place);
        }
        if (noNumber) {
            findings.noNumber.add(index, row::place);
        }
        if (noInterval) {
            findings.noInterval.add(index, row::place);
        }
    }

    private static @Nullable Double cell(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static String describe(RowCovariates.Unseen unseen, Row row) {
        return Wording.quoted(unseen.level()) + " in column " + Wording.quoted(unseen.column()) + ", " + row.place();
    }
}

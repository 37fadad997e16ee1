package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.RowCovariates;
import org.bernoullibs.core.input.RowReader;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Columns;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowFunction;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/** Simulates one response from a fitted model for each row of a table of covariates. */
public final class ModelSimulator implements RowFunction {
    private static final List<Column> OBSERVED = List.of(
            Column.number("Simulated value"), Column.bool("Simulated non-detect"), Column.number("Simulated limit"));
    private static final List<Column> TRUTH =
            List.of(Column.bool("Simulated responder"), Column.number("Simulated true value"));

    private final FittedModel model;
    private final List<Column> columns;
    private final RowReader reader;
    private final SimulationLimit limits;
    private final RandomStreams streams;
    private final Distribution distribution;
    private final double[] continuous;
    private final double[] logit;

    /** How many rows were left without a response, by the reason. */
    private final Map<String, Long> skipped = new ConcurrentHashMap<>();

    private ModelSimulator(FittedModel model, ModelSimulateSettings settings, List<Column> input) {
        Estimate estimate = model.estimate();
        this.model = model;
        this.columns = outputColumns(settings, input);
        this.reader = RowReader.bind(estimate.continuous(), estimate.logit(), model.settings(), input);
        this.limits = new SimulationLimit(model, settings, input);
        // Not the typed simulator's streams, whose first numbers may have made this very table's covariates.
        this.streams = RandomStreams.of(settings.seed(), RandomStreams.Purpose.SIMULATED_RESPONSE);
        this.distribution = estimate.distribution();
        this.continuous = estimate.values(Component.CONTINUOUS);
        this.logit = estimate.values(Component.LOGIT);
    }

    public static ModelSimulator of(FittedModel model, ModelSimulateSettings settings, List<Column> input) {
        check(model.settings(), settings, input);
        return new ModelSimulator(model, settings, input);
    }

    /** Throws an InputException where the table lacks a covariate of the model, or the chosen limit column. */
    public static void check(DataSettings ofTheModel, ModelSimulateSettings settings, List<Column> input) {
        List<String> present = input.stream().map(Column::name).toList();
        List<String> absent = Stream.concat(
                        ofTheModel.covariates().continuous().stream(), ofTheModel.covariates().logit().stream())
                .distinct()
                .filter(name -> !present.contains(name))
                .map(Wording::quoted)
                .toList();
        if (!absent.isEmpty()) {
            throw new InputException("The table lacks " + Wording.count(absent.size(), "covariate") + " of the model: "
                    + Wording.list(absent, 10) + ". Add or rename columns, so that it has each by the same name.");
        }
        String limitColumn = settings.limitColumn();
        if (limitColumn != null && !present.contains(limitColumn)) {
            throw new InputException("The table has no column " + Wording.quoted(limitColumn)
                    + ". Choose another limit column, or give a limit.");
        }
    }

    /** The columns appended to a table. */
    public static List<Column> outputColumns(ModelSimulateSettings settings, List<Column> input) {
        return Columns.appendedTo(
                input,
                settings.truth()
                        ? Stream.concat(OBSERVED.stream(), TRUTH.stream()).toList()
                        : OBSERVED);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    /** The columns that a row is asked for. */
    public Set<String> neededColumns() {
        Set<String> needed = new LinkedHashSet<>(reader.columns());
        needed.addAll(limits.columns());
        return needed;
    }

    @Override
    public @Nullable Object[] apply(Row row, long index) {
        RowCovariates covariates = reader.covariates(row);
        if (covariates instanceof RowCovariates.Missing missing) {
            return skip("a missing value in " + Wording.quoted(missing.column()));
        }
        if (covariates instanceof RowCovariates.Unseen unseen) {
            return skip("a category of " + Wording.quoted(unseen.column()) + " that the model has not seen");
        }
        double limit = limits.of(row);
        if (Double.isNaN(limit)) {
            return skip("a missing limit");
        }
        RowCovariates.Values values = (RowCovariates.Values) covariates;
        ModelSpec spec = model.estimate().spec();
        Outcome outcome = spec.structure()
                .outcome(
                        spec.family(),
                        distribution,
                        Vectors.dot(continuous, values.continuous()),
                        Vectors.dot(logit, values.logit()),
                        limit);
        Draw draw = Draw.of(outcome, spec.family(), streams.stream(index));
        Object[] cells = {draw.reported(limit), !draw.detect(), limit, draw.responder(), draw.value()};
        return Arrays.copyOf(cells, columns.size());
    }

    private @Nullable Object[] skip(String reason) {
        skipped.merge(reason, 1L, Long::sum);
        return new @Nullable Object[columns.size()];
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(limits.warnings());
        new TreeMap<>(skipped)
                .forEach((reason, rows) -> warnings.add(
                        "Nothing was simulated for " + Wording.count(rows, "row") + " with " + reason + "."));
        if (model.estimate().statistics().status() == Status.BOUNDARY) {
            warnings.add("The model is on a boundary, and the simulated values stand for that limit.");
        }
        if (model.data().aboveLimit() + model.data().intervals() > 0) {
            warnings.add(
                    "Simulated detects are exact values, without the upper limits or intervals of the model's data.");
        }
        return warnings;
    }
}

package org.bernoullibs.core.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.fit.RowScores;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.input.RowPolicy;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.Assay;
import org.bernoullibs.core.simulate.RowModel;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Columns;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.core.text.Wording;

/** Checks a model against a table: residuals, influence, and the simulated envelope. */
public final class Residuals {
    private static final int BLOCK = 1 << 13;

    private final Estimate estimate;
    private final ReadData data;
    private final ResidualSettings settings;
    private final boolean trainingData;
    private final Map<Diagnostic, double[]> values = new EnumMap<>(Diagnostic.class);
    private final List<String> warnings;

    private Residuals(FittedModel model, ReadData data, ResidualSettings settings) {
        this.estimate = model.estimate();
        this.data = data;
        this.settings = settings;
        this.trainingData = data.report().fingerprint() == model.data().fingerprint();
        this.warnings = new ArrayList<>(data.warnings());
    }

    /** Throws an InputException where a table with these columns cannot be read as the model's was. */
    public static void check(DataSettings ofTheModel, List<Column> input) {
        Set<String> present = Set.copyOf(input.stream().map(Column::name).toList());
        String weights = ofTheModel.weightColumn();
        ofTheModel
                .withClusterColumn(null)
                .withWeightColumn(weights != null && present.contains(weights) ? weights : null)
                .check(input);
    }

    /** The columns appended to a table: one for each {@link Diagnostic}, in its order. */
    public static List<Column> outputColumns(List<Column> input) {
        return Columns.appendedTo(
                input,
                Arrays.stream(Diagnostic.values())
                        .map(diagnostic -> Column.number(diagnostic.columnName()))
                        .toList());
    }

    public static ResidualResult compute(FittedModel model, Table table, ResidualSettings settings, Monitor monitor) {
        Estimate estimate = model.estimate();
        // With an envelope, its refits take nearly all the time.
        double share = settings.envelope() ? 0.05 : 1;
        ReadData data = DataReader.read(
                table,
                model.settings(),
                estimate.continuous(),
                estimate.logit(),
                RowPolicy.DROP,
                monitor.part(0, 0.4 * share));
        Family family = estimate.spec().family();
        if (family.logScale()) {
            data.requirePositive(family.label());
        }
        return new Residuals(model, data, settings)
                .run(table, monitor.part(0.4 * share, share), monitor.part(share, 1));
    }

    private ResidualResult run(Table table, Monitor byRow, Monitor simulation) {
        Observations observed = data.dataset().observations();
        int[] tableRows = data.usedRows().stream().toArray();
        double[] fitted = addResiduals(tableRows, byRow.part(0, 0.4));
        addInfluence(byRow.part(0.4, 1));
        RowDiagnostics rows = new RowDiagnostics(
                outputColumns(table.columns()),
                data.report().rowsUsed() + data.report().rowsDropped(),
                tableRows,
                values);
        addWarnings(rows);
        List<RowPoint> points =
                PlottedRows.of(table, observed, rows, fitted, estimate.spec().family(), settings.labelled(), byRow);
        SortedResiduals sorted = SortedResiduals.of(rows.of(Diagnostic.GCS), observed, byRow);
        Envelope envelope = settings.envelope()
                ? Envelope.simulate(
                        sorted,
                        Assay.of(data, estimate.spec().structure(), simulation),
                        estimate,
                        trainingData,
                        settings,
                        simulation)
                : Envelope.omitted(sorted, List.of());
        warnings.addAll(envelope.warnings());
        ModelChecks checks = new ModelChecks(
                estimate.spec().label(),
                estimate.spec().family().logScale(),
                observed.size(),
                envelope.points(),
                envelope.test(),
                points);
        return new ResidualResult(rows, checks, warnings);
    }

    /** Adds both residuals, and returns the fitted values. */
    private double[] addResiduals(int[] tableRows, Monitor monitor) {
        Observations observed = data.dataset().observations();
        RowModel model = RowModel.of(data.dataset(), estimate);
        RandomStreams streams = RandomStreams.of(settings.seed(), RandomStreams.Purpose.RANDOMIZED_RESIDUAL);
        int size = observed.size();
        double[] gcs = new double[size];
        double[] quantile = new double[size];
        double[] fitted = new double[size];
        Replicates.forEachPart((size + BLOCK - 1) / BLOCK, "Computing residuals", monitor, block -> {
            for (int i = block * BLOCK; i < Math.min(size, (block + 1L) * BLOCK); i++) {
                Outcome outcome = model.outcome(i);
                gcs[i] = RowResiduals.gcs(outcome, observed, i);
                double u = RandomStreams.openUnit(streams.stream(tableRows[i]));
                quantile[i] = RowResiduals.quantile(outcome, observed, i, u);
                fitted[i] = outcome.responderQuantile(0.5);
            }
        });
        values.put(Diagnostic.GCS, gcs);
        values.put(Diagnostic.QUANTILE_RESIDUAL, quantile);
        return fitted;
    }

    private void addInfluence(Monitor monitor) {
        Dataset dataset = data.dataset();
        RowScores scores = RowScores.of(dataset, estimate);
        // A sandwich says nothing of how far a case moves the estimates. On other data it is all that there is.
        boolean sandwich = estimate.inference().standardErrors() != Inference.StandardErrors.MODEL;
        double[][] covariance = sandwich && trainingData
                ? RowScores.modelCovariance(dataset, estimate, monitor.part(0, 0))
                : estimate.covariance();
        Influence influence =
                Influence.of(dataset.observations(), scores, estimate.coefficients(), covariance, monitor);
        values.put(Diagnostic.COOK_DISTANCE, influence.cook());
        values.put(Diagnostic.COOK_CONTINUOUS, influence.continuous());
        values.put(Diagnostic.COOK_LOGIT, influence.logit());
        values.put(Diagnostic.COOK_SHAPE, influence.shape());
        values.put(Diagnostic.LOCAL_INFLUENCE, influence.local());
    }

    private void addWarnings(RowDiagnostics rows) {
        if (!trainingData) {
            warnings.add("These are not the rows that the model was fitted to. Influence tells how far each would move "
                    + "the fit if it were added"
                    + (settings.envelope()
                            ? ", and the envelope takes the estimates as exact and is made without refitting."
                            : "."));
        }
        if (estimate.statistics().status() == Status.BOUNDARY) {
            warnings.add("The model is on a boundary, so influence covers only the parameters that it estimates.");
        }
        double[] gcs = rows.of(Diagnostic.GCS);
        double[] quantile = rows.of(Diagnostic.QUANTILE_RESIDUAL);
        double[] cook = rows.of(Diagnostic.COOK_DISTANCE);
        long impossible = IntStream.range(0, gcs.length)
                .filter(i -> !Double.isFinite(gcs[i] + quantile[i] + cook[i]))
                .count();
        if (impossible > 0) {
            warnings.add("The model makes the values of " + Wording.count(impossible, "row")
                    + " all but impossible. Residuals and distances that are too large for a number are missing.");
        }
    }
}

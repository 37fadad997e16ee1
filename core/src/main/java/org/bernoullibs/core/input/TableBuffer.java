package org.bernoullibs.core.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.input.CovariateBuffer.Found;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/** Collects a table's rows into arrays that are allocated once. */
final class TableBuffer {
    /** Keeps the number of cases exact as a double. */
    private static final double MAX_CASES = 1e15;

    private final TableColumns columns;
    private final DataSettings settings;
    private final int capacity;
    private final ResponseBuffer responses;
    private final CovariateBuffer[] covariates;
    private final @Nullable ClusterBuffer clusters;
    private final DroppedRows dropped;
    private final BitSet usedRows;
    private int seen;
    private int size;
    private double cases;

    TableBuffer(TableColumns columns, DataSettings settings, RowPolicy unseen, int capacity) {
        this.columns = columns;
        this.settings = settings;
        this.capacity = capacity;
        responses = new ResponseBuffer(settings.response(), capacity);
        covariates = columns.covariates().stream()
                .map(covariate -> covariate.buffer(capacity, unseen))
                .toArray(CovariateBuffer[]::new);
        LevelColumn clusterColumn = columns.clusters();
        clusters = clusterColumn == null ? null : new ClusterBuffer(clusterColumn, capacity);
        dropped = new DroppedRows(settings.missingRows());
        usedRows = new BitSet(capacity);
    }

    /** Every cell is read even in a row that is dropped, so that no result depends on the columns' order. */
    void add(Row row) {
        if (seen++ == capacity) {
            throw new InputException("The table grew while it was being read. Read it again once it is complete.");
        }
        Reading reading = columns.response().read(row);
        String missing = reading instanceof Reading.Missing absent ? absent.column() : null;
        String unseen = null;
        for (CovariateBuffer covariate : covariates) {
            Found found = covariate.put(size, row);
            if (found == Found.UNSEEN) {
                unseen = covariate.name();
            } else if (found == Found.MISSING && missing == null) {
                missing = covariate.name();
            }
        }
        if (clusters != null && !clusters.put(size, row) && missing == null) {
            missing = clusters.name();
        }
        NumberColumn weights = columns.weights();
        double weight = weights == null ? 1 : weight(weights, row);
        if (weights != null && weight == 0) {
            dropped.add("a weight of 0", weights.name(), row);
        } else if (missing != null) {
            dropped.missing(missing, row);
        } else if (weights != null && Double.isNaN(weight)) {
            dropped.missing(weights.name(), row);
        } else if (unseen != null) {
            dropped.add("a level that the model does not have", unseen, row);
        } else if (reading instanceof Reading.Value value) {
            keep(row, value, weight);
        }
    }

    private double weight(NumberColumn weights, Row row) {
        double weight = weights.number(row);
        if (!Double.isNaN(weight) && (weight < 0 || weight != Math.rint(weight))) {
            throw weights.error(
                    row,
                    "the weight " + weights.shown(row) + " is not a whole number of 0 or more. A weight counts the"
                            + " cases that a row stands for; survey weights cannot be used.");
        }
        if (cases + weight > MAX_CASES) {
            throw weights.error(row, "the weights add up to more than 10^15 cases, the most allowed.");
        }
        return weight;
    }

    private void keep(Row row, Reading.Value value, double weight) {
        responses.putUpperLimit(size, columns.response(), row);
        responses.put(size++, value, weight, row);
        usedRows.set(seen - 1);
        cases += weight;
    }

    boolean isTypeInDoubt() {
        return IntStream.range(0, covariates.length)
                .anyMatch(j -> columns.covariates().get(j).isInDoubt(covariates[j]));
    }

    ReadData finish(Monitor monitor) {
        if (size == 0) {
            throw new InputException(seen == 0 ? "The table has no rows." : "No row is left. " + dropped.describe(0));
        }
        List<String> warnings = new ArrayList<>();
        if (size < seen) {
            warnings.add(dropped.describe(size));
        }
        columns.response().warn(warnings);
        responses.warn(warnings);
        if (columns.weights() != null) {
            columns.weights().warn(warnings);
        }
        int[] clusterCodes = clusters == null ? null : clusters.finish(size);
        Observations observations = responses.finish(size);
        Map<String, CovariateValues> values = new HashMap<>();
        for (CovariateBuffer covariate : covariates) {
            values.put(covariate.name(), covariate.finish(size, warnings));
        }
        columns.numbers().warnOfMixedMarks(warnings);
        CovariateSettings chosen = settings.covariates();
        Dataset dataset = new Dataset(
                observations, matrix(chosen.continuous(), values), matrix(chosen.logit(), values), clusterCodes);
        DetectionLimits limits = DetectionLimits.complete(observations);
        long fingerprint =
                Fingerprint.of(observations, matrix(chosen.columns(), values).columns(), monitor);
        return new ReadData(
                dataset,
                report(observations, limits, fingerprint),
                warnings,
                usedRows,
                limits.inferred(),
                responses.nonPositive(),
                responses.upperLimits(size),
                columns.numbers().groupsByPoints());
    }

    private static DesignMatrix matrix(List<String> names, Map<String, CovariateValues> values) {
        return new DesignMatrix(names.stream()
                .map(name -> Objects.requireNonNull(values.get(name)))
                .toList());
    }

    private DataReport report(Observations observations, DetectionLimits limits, long fingerprint) {
        return new DataReport(
                size,
                seen - size,
                observations.count(Censoring.EXACT),
                observations.count(Censoring.BELOW),
                observations.count(Censoring.ABOVE),
                observations.count(Censoring.INTERVAL),
                Arrays.stream(limits.distinct())
                        .limit(DataReport.LISTED_LIMITS)
                        .boxed()
                        .toList(),
                limits.distinct().length,
                !limits.inferred().isEmpty(),
                fingerprint);
    }
}

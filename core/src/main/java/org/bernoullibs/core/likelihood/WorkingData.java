package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;
import org.bernoullibs.core.structure.RowTerms;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/** A dataset made ready for one structure and family: on the working scale, standardized and merged. Immutable. */
public final class WorkingData {
    private static final int STRETCH = 1 << 15;

    final Structure structure;
    final Rows rows;
    private final Family family;
    private final Coordinates coordinates;
    private final double logJacobian;

    private WorkingData(Structure structure, Family family, Coordinates coordinates, Rows rows, double logJacobian) {
        this.structure = structure;
        this.family = family;
        this.coordinates = coordinates;
        this.rows = rows;
        this.logJacobian = logJacobian;
    }

    public static WorkingData of(Dataset dataset, Structure structure, Family family, Monitor monitor) {
        Observations observations = dataset.observations();
        Columns columns = new Columns(dataset.continuous(), dataset.logit(), structure.hasLogit());
        double[] weights = observations.weights();
        double cases = weights == null ? dataset.size() : Arrays.stream(weights).sum();
        Spread[] spreads = new Spread[columns.dense()];
        spreads[0] = Spread.NONE;
        Parallel.forEach(
                columns.numbers.length,
                dataset.size() > STRETCH ? monitor : monitor.forTask(),
                j -> spreads[j + 1] = Spread.ofCovariate(columns.numbers[j], weights, cases));
        double[] values = toWorking(observations.values(), family, monitor);
        Spread response = Spread.ofResponse(observations, values, family.logScale());
        Coordinates coordinates = new Coordinates(columns, spreads, response, family);
        return centred(structure, family, coordinates, observations, values, monitor);
    }

    /** Other responses for the same covariates, in the same coordinates. */
    public WorkingData with(Observations observations, Monitor monitor) {
        double[] values = toWorking(observations.values(), family, monitor);
        return centred(structure, family, coordinates, observations, values, monitor);
    }

    private static WorkingData centred(
            Structure structure,
            Family family,
            Coordinates coordinates,
            Observations observations,
            double[] values,
            Monitor monitor) {
        byte exact = Censoring.EXACT.code();
        byte below = Censoring.BELOW.code();
        boolean anyDetect = false;
        boolean finite = true;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            anyDetect |= observations.kinds()[i] != below;
            finite &= Double.isFinite(values[i])
                    || (observations.kinds()[i] == below && observations.values()[i] == Double.NEGATIVE_INFINITY);
            sum += observations.kinds()[i] == exact ? observations.weight(i) * values[i] : 0;
        }
        if (!anyDetect) {
            throw new InputException("There are no detects, so there is nothing to fit. Check the limit and the flag.");
        }
        if (!finite) {
            throw new InputException("The " + family.label() + " family needs finite values and limits"
                    + (family.logScale() ? " above zero." : "."));
        }
        double centre = coordinates.response.centre();
        double[] uppers = observations.upperBounds();
        Rows rows = new Rows(
                observations.kinds(),
                less(values, centre),
                uppers == null ? null : less(toWorking(uppers, family, monitor), centre),
                floors(structure, family, observations, centre, monitor),
                observations.weights(),
                coordinates.columns.numbers,
                coordinates.columns.codes);
        return new WorkingData(
                structure, family, coordinates, RowMerger.merge(rows, monitor), family.logScale() ? -sum : 0);
    }

    private static double @Nullable [] floors(
            Structure structure, Family family, Observations observations, double centre, Monitor monitor) {
        if (!structure.usesDetectLimits()) {
            return null;
        }
        double[] floors = new double[observations.size()];
        Arrays.setAll(
                floors,
                i -> RowTerms.floor(observations.values()[i], observations.limits()[i]));
        return less(toWorking(floors, floors, family, monitor), centre);
    }

    private static double[] toWorking(double[] responses, Family family, Monitor monitor) {
        return toWorking(responses, new double[responses.length], family, monitor);
    }

    private static double[] toWorking(double[] responses, double[] working, Family family, Monitor monitor) {
        Parallel.forEach((responses.length + STRETCH - 1) / STRETCH, monitor, stretch -> {
            int end = Math.min(responses.length, (stretch + 1) * STRETCH);
            for (int i = stretch * STRETCH; i < end; i++) {
                working[i] = family.toWorking(responses[i]);
            }
        });
        return working;
    }

    private static double[] less(double[] values, double centre) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= centre;
        }
        return values;
    }

    /** About this many rows, weighted so that their likelihood estimates the whole table's. */
    public WorkingData subsample(int size) {
        return new WorkingData(structure, family, coordinates, Subsample.of(rows, size), logJacobian);
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    /** The number of rows that a pass reads. */
    public int size() {
        return rows.size();
    }

    /** What turns a log-likelihood on the working scale into one on the response's. */
    public double logJacobian() {
        return logJacobian;
    }
}

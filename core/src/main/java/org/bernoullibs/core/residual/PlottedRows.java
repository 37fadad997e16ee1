package org.bernoullibs.core.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/** Chooses the rows to plot: all of a small table, and of a large one the extremes with an even sample of the rest. */
final class PlottedRows {
    private static final int ALL_UP_TO = 2000;
    private static final int SAMPLED = 800;
    private static final int STRETCHES = 200;
    private static final int COLUMNS = 44;
    private static final int LINES = 30;

    private PlottedRows() {}

    static List<RowPoint> of(
            Table table,
            Observations observed,
            RowDiagnostics rows,
            double[] fitted,
            Family family,
            int labelled,
            Monitor monitor) {
        double[] cook = rows.of(Diagnostic.COOK_DISTANCE);
        BitSet named = largest(cook, labelled, monitor);
        BitSet chosen = choose(rows, fitted, family, monitor);
        chosen.or(named);
        List<RowPoint> points = new ArrayList<>();
        try (RowCursor cursor = table.open(Set.of())) {
            int used = chosen.nextSetBit(0);
            for (int index = 0; used >= 0 && cursor.next(); index++) {
                Replicates.checkCancelled(monitor, index);
                if (index == rows.tableRow(used)) {
                    points.add(new RowPoint(
                            index + 1L,
                            cursor.key(),
                            observed.kind(used),
                            fitted[used],
                            rows.of(Diagnostic.GCS)[used],
                            rows.of(Diagnostic.QUANTILE_RESIDUAL)[used],
                            cook[used],
                            rows.of(Diagnostic.LOCAL_INFLUENCE)[used],
                            named.get(used)));
                    used = chosen.nextSetBit(used + 1);
                }
            }
        }
        return points;
    }

    private static BitSet choose(RowDiagnostics rows, double[] fitted, Family family, Monitor monitor) {
        int size = fitted.length;
        BitSet chosen = new BitSet(size);
        if (size <= ALL_UP_TO) {
            chosen.set(0, size);
            return chosen;
        }
        for (int k = 0; k < SAMPLED; k++) {
            // Anywhere in its stretch, since every nth row could be all of one group.
            int from = start(k, SAMPLED, size);
            chosen.set(from + Math.floorMod(RandomStreams.mix(k), start(k + 1, SAMPLED, size) - from));
        }
        for (int k = 0; k < STRETCHES; k++) {
            monitor.checkCancelled();
            int from = start(k, STRETCHES, size);
            int to = start(k + 1, STRETCHES, size);
            chosen.set(extreme(rows.of(Diagnostic.COOK_DISTANCE), 1, from, to));
            chosen.set(extreme(rows.of(Diagnostic.LOCAL_INFLUENCE), 1, from, to));
        }
        double[] across = Arrays.stream(fitted).map(family::toWorking).toArray();
        outline(Axis.of(across, COLUMNS), Axis.of(rows.of(Diagnostic.QUANTILE_RESIDUAL), LINES), chosen, monitor);
        return chosen;
    }

    private static int start(int stretch, int stretches, int size) {
        return (int) ((long) size * stretch / stretches);
    }

    /** One row from each occupied cell of the plot, so that the cloud keeps its shape and shows no false gap. */
    private static void outline(Axis across, Axis up, BitSet chosen, Monitor monitor) {
        IntStream.of(across.lowest(), across.highest(), up.lowest(), up.highest())
                .forEach(chosen::set);
        BitSet occupied = new BitSet();
        for (int row = 0; row < across.values().length; row++) {
            Replicates.checkCancelled(monitor, row);
            int cell = across.cell(row) * LINES + up.cell(row);
            if (!occupied.get(cell)) {
                occupied.set(cell);
                chosen.set(row);
            }
        }
    }

    /** Values cut into equal cells between those of the lowest and the highest row. */
    private record Axis(double[] values, int lowest, int highest, int cells) {
        static Axis of(double[] values, int cells) {
            return new Axis(values, extreme(values, -1, 0, values.length), extreme(values, 1, 0, values.length), cells);
        }

        int cell(int row) {
            double share = (values[row] - values[lowest]) / (values[highest] - values[lowest]);
            return Math.max(0, Math.min(cells - 1, (int) (share * cells)));
        }
    }

    /** The row of a stretch with the largest finite value (sign 1) or the smallest (sign −1). */
    private static int extreme(double[] values, int sign, int from, int to) {
        int best = from;
        for (int row = from; row < to; row++) {
            if (Double.isFinite(values[row])
                    && (!Double.isFinite(values[best]) || sign * values[row] > sign * values[best])) {
                best = row;
            }
        }
        return best;
    }

    /** The rows with the largest finite values; of equal ones, the earlier. */
    private static BitSet largest(double[] values, int count, Monitor monitor) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(row -> values[row]).thenComparing(Comparator.reverseOrder()));
        double bar = Double.NEGATIVE_INFINITY;
        for (int row = 0; count > 0 && row < values.length; row++) {
            Replicates.checkCancelled(monitor, row);
            if (values[row] > bar && Double.isFinite(values[row])) {
                kept.add(row);
                if (kept.size() > count) {
                    kept.remove();
                    bar = values[kept.element()];
                }
            }
        }
        BitSet rows = new BitSet();
        kept.forEach(rows::set);
        return rows;
    }
}

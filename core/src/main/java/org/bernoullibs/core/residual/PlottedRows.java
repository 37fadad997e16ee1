package org.bernoullibs.core.residual;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/** Chooses the rows to plot: all of a small table, and of a large one the extremes with an even sample of the rest. */
final class PlottedRows {
    private static final int MAX_POINTS = 2000;
    private static final int SAMPLED = 1400;
    private static final int EXTREME = 100;

    private PlottedRows() {}

    static List<RowPoint> of(
            Table table, Observations observed, RowDiagnostics rows, double[] fitted, int labelled, Monitor monitor) {
        double[] cook = rows.of(Diagnostic.COOK_DISTANCE);
        BitSet named = extreme(cook, 1, labelled, monitor);
        BitSet chosen = choose(rows, fitted, monitor);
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

    private static BitSet choose(RowDiagnostics rows, double[] fitted, Monitor monitor) {
        int size = fitted.length;
        BitSet chosen = new BitSet(size);
        if (size <= MAX_POINTS) {
            chosen.set(0, size);
            return chosen;
        }
        for (long k = 0; k < SAMPLED; k++) {
            // Anywhere in its stretch, since every nth row could be all of one group.
            int from = (int) (size * k / SAMPLED);
            chosen.set(from + Math.floorMod(RandomStreams.mix(k), (int) (size * (k + 1) / SAMPLED) - from));
        }
        chosen.or(extreme(rows.of(Diagnostic.COOK_DISTANCE), 1, EXTREME, monitor));
        chosen.or(extreme(rows.of(Diagnostic.LOCAL_INFLUENCE), 1, EXTREME, monitor));
        chosen.or(extreme(rows.of(Diagnostic.GCS), 1, EXTREME, monitor));
        for (int sign : new int[] {1, -1}) {
            chosen.or(extreme(rows.of(Diagnostic.QUANTILE_RESIDUAL), sign, EXTREME, monitor));
            chosen.or(extreme(fitted, sign, EXTREME / 2, monitor));
        }
        return chosen;
    }

    /** The rows with the largest finite values (sign 1) or the smallest (sign −1); of equal ones, the earlier. */
    private static BitSet extreme(double[] values, int sign, int count, Monitor monitor) {
        monitor.checkCancelled();
        PriorityQueue<Integer> kept = new PriorityQueue<>(Comparator.<Integer>comparingDouble(row -> sign * values[row])
                .thenComparing(Comparator.reverseOrder()));
        double bar = Double.NEGATIVE_INFINITY;
        for (int row = 0; count > 0 && row < values.length; row++) {
            Replicates.checkCancelled(monitor, row);
            if (sign * values[row] > bar && Double.isFinite(values[row])) {
                kept.add(row);
                if (kept.size() > count) {
                    kept.remove();
                    bar = sign * values[kept.element()];
                }
            }
        }
        BitSet rows = new BitSet();
        kept.forEach(rows::set);
        return rows;
    }
}

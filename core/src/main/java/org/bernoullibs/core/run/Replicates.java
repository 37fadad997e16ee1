package org.bernoullibs.core.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Runs many short numbered tasks in parallel, and reports how many are done. */
public final class Replicates {
    private static final int REPORTS = 500;
    private static final int ROWS_BETWEEN_CHECKS = 1 << 14;
    private static final int ARRAYS_OF_A_FIT = 8;

    private Replicates() {}

    /** Runs tasks 0 to count - 1 in any order. The activity is shown with the count, as "Refitting: 20 of 999". */
    public static void forEach(int count, String activity, Monitor monitor, IntConsumer task) {
        run(count, done -> activity + ": " + done + " of " + count, monitor, task);
    }

    /** As {@link #forEach}, for parts of one computation, whose number means nothing to a user. */
    public static void forEachPart(int count, String activity, Monitor monitor, IntConsumer task) {
        run(count, done -> activity, monitor, task);
    }

    private static void run(int count, IntFunction<String> activity, Monitor monitor, IntConsumer task) {
        AtomicInteger finished = new AtomicInteger();
        int stride = Math.max(1, count / REPORTS);
        monitor.progress(0, activity.apply(0));
        Parallel.forEach(count, monitor, number -> {
            task.accept(number);
            int done = finished.incrementAndGet();
            if (done % stride == 0 || done == count) {
                monitor.progress((double) done / count, activity.apply(done));
            }
        });
    }

    /** The monitor with so few threads that their samples, of these rows and covariates, take half the heap at most. */
    public static Monitor withinMemory(Monitor monitor, long rows, int covariates) {
        long bytes = Math.max(1, rows) * Double.BYTES * (covariates + ARRAYS_OF_A_FIT);
        long room = Runtime.getRuntime().maxMemory() / 2 / bytes;
        return new PartMonitor(monitor, 0, 1, (int) Math.max(1, Math.min(monitor.threads(), room)));
    }

    /** For loops over rows: looks for a cancellation often enough to be prompt, and seldom enough to cost nothing. */
    public static void checkCancelled(Monitor monitor, long row) {
        if (row % ROWS_BETWEEN_CHECKS == 0) {
            monitor.checkCancelled();
        }
    }
}

package org.bernoullibs.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.bernoullibs.core.run.Monitor;

/** Shows progress on one line of a terminal, once a command has taken a while. */
final class ProgressLine implements Monitor {
    private static final long QUIET_START = Duration.ofSeconds(1).toNanos();
    private static final long INTERVAL = Duration.ofMillis(200).toNanos();

    private final PrintWriter err;
    private final boolean shown;
    private final int threads;
    private final LongSupplier nanoseconds;
    private volatile long due;
    private int width;

    ProgressLine(Terminal terminal, int threads, LongSupplier nanoseconds) {
        this.err = terminal.err();
        this.shown = terminal.interactive();
        this.threads = threads;
        this.nanoseconds = nanoseconds;
        due = nanoseconds.getAsLong() + QUIET_START;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void progress(double fraction, String activity) {
        if (shown && nanoseconds.getAsLong() - due >= 0) {
            due = nanoseconds.getAsLong() + INTERVAL;
            String line = (int) (100 * fraction) + "% " + activity;
            show(line.substring(0, Math.min(line.length(), 79)));
        }
    }

    /** Makes room for a message or a result. */
    synchronized void clear() {
        if (width > 0) {
            show("");
        }
    }

    private synchronized void show(String line) {
        err.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        err.flush();
        width = line.length();
    }
}

package org.bernoullibs.core.run;

import java.util.concurrent.CancellationException;

/** The caller's side of a long computation: progress out, cancellation and a thread allowance in. */
public interface Monitor {

    /** Shows nothing, is never cancelled, and allows the given number of threads. */
    static Monitor silent(int threads) {
        return () -> threads;
    }

    /** The most threads to use at once, the calling one included. Results never depend on it. */
    int threads();

    /** Reports a fraction between 0 and 1. May be called from any thread. */
    default void progress(double fraction, String activity) {}

    /** May be called from any thread, and often. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} once the caller has cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled");
        }
    }

    /** A monitor whose progress fills the given stretch of this one. */
    default Monitor part(double from, double to) {
        return new PartMonitor(this, from, to, threads());
    }

    /** For one task among many: one thread and no progress, but cancelled with this monitor. */
    default Monitor forTask() {
        return new PartMonitor(this, 0, 0, 1);
    }
}

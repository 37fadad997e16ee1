package org.bernoullibs.core.run;

/** A stretch of another monitor's progress. An empty stretch reports nothing. */
record PartMonitor(Monitor whole, double from, double to, int threads) implements Monitor {

    @Override
    public void progress(double fraction, String activity) {
        if (to > from) {
            whole.progress(from + fraction * (to - from), activity);
        }
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}

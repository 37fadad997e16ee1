package org.bernoullibs.report.chart;

/** A mark on an axis. A minor one has no label. */
record Tick(double value, String label) {
    boolean isMajor() {
        return !label.isEmpty();
    }
}

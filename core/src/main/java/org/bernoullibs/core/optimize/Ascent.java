package org.bernoullibs.core.optimize;

/** Where a climb ended, why, and after how many evaluations. */
public record Ascent(Point point, End end, int evaluations) {

    /** Why a climb ended. */
    public enum End {
        /** Nothing more is to be gained: a maximum, or a plateau that stretches to infinity. */
        TOP,
        /** A shape was followed as far as it may go, and the likelihood still rose. */
        RUNAWAY,
        /** The caller's watch ended it. */
        STOPPED,
        /** Out of steps, or no step helped. */
        UNFINISHED
    }

    public double value() {
        return point.value();
    }

    public double[] theta() {
        return point.theta();
    }

    public boolean isFinished() {
        return end == End.TOP || end == End.RUNAWAY;
    }

    /** The same, counting evaluations that came before it. */
    public Ascent after(int earlier) {
        return new Ascent(point, end, evaluations + earlier);
    }
}

package org.bernoullibs.core.study;

import org.bernoullibs.core.table.InputException;

/** The replicates that one run does in every cell, numbered from 1, both ends included. */
public record ReplicateRange(int first, int last) {
    public ReplicateRange {
        if (first < 1 || last < first) {
            throw new InputException("A range of replicates must start at 1 or later and not end before its start, "
                    + "but is " + first + " to " + last + ".");
        }
    }

    public static ReplicateRange all(StudySettings settings) {
        return new ReplicateRange(1, settings.replicates());
    }

    /** Refuses a range that the study does not have. */
    public void check(StudySettings settings) {
        if (last > settings.replicates()) {
            throw new InputException("The range ends at replicate " + last + ", but the study has only "
                    + settings.replicates() + ". End the range earlier, or raise the number of replicates.");
        }
    }

    public int count() {
        return last - first + 1;
    }
}

package org.bernoullibs.core.summary;

import java.util.List;

/**
 * The response in one group, or in all rows. A censored value counts at its limit, and an interval at its lower bound.
 *
 * @param histogram every group of a summary has the same edges
 * @param adjusted the boxplot of Hubert and Vandervieren, whose fences allow for skewness through the medcouple
 */
public record GroupSummary(
        String name,
        Counts counts,
        Descriptives descriptives,
        List<Bin> histogram,
        Boxplot ordinary,
        Boxplot adjusted) {
    public GroupSummary {
        histogram = List.copyOf(histogram);
    }
}

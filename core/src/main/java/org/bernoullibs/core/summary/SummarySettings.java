package org.bernoullibs.core.summary;

import java.util.List;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What to summarize.
 *
 * @param data how to read the response and the weights; its covariates and clusters are ignored
 * @param group a column whose categories are summarized one by one, as well as together
 * @param bins the histogram's bars, or 0 to choose them from the data
 * @param logBins whether the bars are equally wide on a logarithmic axis
 */
public record SummarySettings(DataSettings data, @Nullable String group, int bins, boolean logBins) {
    public static final int MAX_BINS = 1_000;

    public SummarySettings {
        if (bins < 0 || bins > MAX_BINS) {
            throw new InputException("The number of bins must lie between 1 and " + MAX_BINS
                    + ", or be 0 for an automatic choice, but is " + bins + ".");
        }
    }

    public static SummarySettings of(DataSettings data) {
        return new SummarySettings(data, null, 0, false);
    }

    /** Throws an InputException for all that can be seen to be wrong without reading a row. */
    public void check(List<Column> columns) {
        DataReader.checkGroups(columns, data, group);
    }

    public SummarySettings withData(DataSettings value) {
        return new SummarySettings(value, group, bins, logBins);
    }

    public SummarySettings withGroup(@Nullable String value) {
        return new SummarySettings(data, value, bins, logBins);
    }

    public SummarySettings withBins(int value) {
        return new SummarySettings(data, group, value, logBins);
    }

    public SummarySettings withLogBins(boolean value) {
        return new SummarySettings(data, group, bins, value);
    }
}

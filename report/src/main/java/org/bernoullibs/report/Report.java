package org.bernoullibs.report;

import java.util.List;
import org.bernoullibs.report.plot.Plot;

/** What a node shows: a page, and the plots on it. */
public interface Report {
    /** One self-contained HTML page. It has no script and loads nothing, so it can be stored and shown as it is. */
    String page();

    List<Plot> plots();

    /** What this machine's fonts leave out of the plots' PNG images; as a rule, nothing. */
    default List<String> pngWarnings() {
        return plots().stream()
                .flatMap(plot -> plot.pngWarning().stream())
                .limit(1)
                .toList();
    }
}

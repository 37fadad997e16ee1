package org.bernoullibs.report;

import java.util.List;
import org.bernoullibs.report.page.Page;

/** The page of a view that has no results to show. */
public final class Notice {
    private Notice() {}

    public static String page(String title, String message) {
        return new Page(title, "").paragraphs(List.of(message)).html();
    }
}

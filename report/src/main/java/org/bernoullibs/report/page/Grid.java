package org.bernoullibs.report.page;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.text.Markup;
import org.bernoullibs.report.text.Widths;

/** A table for people to read. Its cells are plain text. A long table or group is cut short, and says so. */
public final class Grid {
    private static final int MOST_ROWS = 250;
    private static final int MOST_ROWS_IN_ALL = 600;
    private static final int MOST_ROWS_UNSCROLLED = 32;
    private static final double WIDEST_CELL = 300;

    private final List<Heading> headings;
    private final StringBuilder body = new StringBuilder();
    private final List<String> notes = new ArrayList<>();
    private int shown;
    private int shownInGroup;
    private int left;

    /** A column's title. Numbers stand to the right and do not wrap. */
    public record Heading(String title, boolean numeric) {}

    /** How a row stands out. */
    public enum Tone {
        PLAIN("<tr>"),
        CHOSEN("<tr class=\"chosen\">"),
        FLAGGED("<tr class=\"flagged\">");

        private final String tag;

        Tone(String tag) {
            this.tag = tag;
        }
    }

    public Grid(List<Heading> headings) {
        this.headings = List.copyOf(headings);
    }

    public static Heading text(String title) {
        return new Heading(title, false);
    }

    public static Heading number(String title) {
        return new Heading(title, true);
    }

    /** Starts a group of rows under a title. */
    public Grid group(String title) {
        if (shown >= MOST_ROWS_IN_ALL) {
            return this;
        }
        body.append(omitted());
        body.append("<tr class=\"group\"><th colspan=\"")
                .append(headings.size())
                .append("\">");
        body.append(Markup.escape(title)).append("</th></tr>\n");
        shownInGroup = 0;
        left = 0;
        return this;
    }

    public Grid row(String... cells) {
        return row(Tone.PLAIN, List.of(cells));
    }

    /** The last cell of a short row is a remark that spans the columns left. */
    public Grid row(Tone tone, List<String> cells) {
        if (shownInGroup >= MOST_ROWS || shown >= MOST_ROWS_IN_ALL) {
            left++;
            return this;
        }
        shownInGroup++;
        shown++;
        body.append(tone.tag);
        for (int j = 0; j < cells.size(); j++) {
            int span = j == cells.size() - 1 ? headings.size() - j : 1;
            body.append(span > 1 ? "<td class=\"remark\" colspan=\"" + span + "\"" : "<td" + style(headings.get(j)));
            body.append('>')
                    .append(Markup.escape(Widths.fit(cells.get(j), 1, WIDEST_CELL)))
                    .append("</td>");
        }
        body.append("</tr>\n");
        return this;
    }

    /** Adds a line of small print under the table. */
    public Grid note(String text) {
        notes.add(text);
        return this;
    }

    String html() {
        StringBuilder out = new StringBuilder(
                shown > MOST_ROWS_UNSCROLLED ? "<div class=\"table long\" tabindex=\"0\">" : "<div class=\"table\">");
        out.append("<table>\n<thead><tr>");
        for (Heading heading : headings) {
            out.append("<th")
                    .append(style(heading))
                    .append('>')
                    .append(Markup.escape(heading.title()))
                    .append("</th>");
        }
        out.append("</tr></thead>\n<tbody>\n").append(body).append(omitted()).append("</tbody>\n</table></div>\n");
        if (shown > MOST_ROWS_UNSCROLLED) {
            out.append("<p class=\"note screen\">Scroll to see all ")
                    .append(shown)
                    .append(" rows.</p>\n");
        }
        notes.forEach(note ->
                out.append("<p class=\"note\">").append(Markup.escape(note)).append("</p>\n"));
        return out.toString();
    }

    private String omitted() {
        if (left == 0) {
            return "";
        }
        return "<tr class=\"flagged\"><td class=\"remark\" colspan=\"" + headings.size() + "\">Not shown here: "
                + Wording.count(left, "more row") + ". The output table has them all.</td></tr>\n";
    }

    private static String style(Heading heading) {
        return heading.numeric() ? " class=\"n\"" : "";
    }
}

package org.bernoullibs.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.text.Markup;

/** Builds one HTML page from the top down. Every argument is plain text: there is no way to pass markup in. */
public final class Page {
    /** The page may load nothing and run nothing. Styles stand inline, as JFreeSVG writes them. */
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

    private static final String STYLE = resource("page.css");
    private static final int MOST_WARNINGS = 30;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final Set<String> warned = new HashSet<>();

    /** A headline figure. */
    public record Fact(String name, String value) {}

    public Page(String title, String subtitle) {
        this.title = title;
        element("h1", "", title);
        if (!subtitle.isEmpty()) {
            element("p", "subtitle", subtitle);
        }
    }

    /** What the reader must know before any number. */
    public Page alert(String headline, String text) {
        body.append("<div class=\"alert\" role=\"alert\">");
        element("strong", "", headline);
        body.append(Markup.escape(text)).append("</div>\n");
        return this;
    }

    public Page warnings(List<String> all) {
        List<String> warnings = all.stream().distinct().toList();
        if (warnings.isEmpty()) {
            return this;
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(warned::add);
        body.append("<div class=\"warnings\">");
        element("strong", "", warnings.size() == 1 ? "Warning" : Wording.count(warnings.size(), "warning"));
        body.append("<ul>\n");
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> element("li", "", warning));
        if (warnings.size() > MOST_WARNINGS) {
            element("li", "", "Only the first " + MOST_WARNINGS + " are shown here.");
        }
        body.append("</ul></div>\n");
        return this;
    }

    public Page facts(List<Fact> facts) {
        body.append("<dl>\n");
        for (Fact fact : facts) {
            body.append("<div>");
            element("dt", "", fact.name());
            element("dd", "", fact.value());
            body.append("</div>");
        }
        body.append("</dl>\n");
        return this;
    }

    public Page section(String heading) {
        return element("h2", "", heading);
    }

    /** Leaves out any that the page has already given as a warning. */
    public Page paragraphs(List<String> paragraphs) {
        paragraphs.stream()
                .filter(paragraph -> !warned.contains(paragraph))
                .forEach(paragraph -> element("p", "", paragraph));
        return this;
    }

    /** A paragraph that starts with its subject in bold. */
    public Page remark(String subject, String text) {
        body.append("<p>");
        element("strong", "", subject);
        body.append(Markup.escape(text)).append("</p>\n");
        return this;
    }

    public Page table(Grid grid) {
        body.append(grid.html());
        return this;
    }

    public Page plot(Plot plot) {
        body.append("<figure>\n").append(plot.svg()).append("\n<figcaption>");
        element("strong", "", plot.title() + ".");
        body.append(Markup.escape(plot.caption())).append("</figcaption>\n</figure>\n");
        return this;
    }

    /** The whole page. It is well-formed XML too. */
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<title>" + Markup.escape(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n"
                + "<body><main>\n" + body + "</main></body>\n</html>\n";
    }

    /** The page for Swing's renderer, which knows HTML 3.2 and shows no plots. */
    public String simpleHtml() {
        return "<html><head><style>" + resource("simple.css") + "</style></head><body>" + body + "</body></html>";
    }

    private Page element(String tag, String style, String text) {
        body.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        body.append(Markup.escape(text)).append("</").append(tag).append(">\n");
        return this;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

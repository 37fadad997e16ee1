package org.bernoullibs.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bernoullibs.core.compare.CompareSettings;
import org.bernoullibs.core.compare.Comparer;
import org.bernoullibs.core.compare.Comparison;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.residual.ModelChecks;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;
import org.bernoullibs.core.study.Study;
import org.bernoullibs.core.study.StudyResult;
import org.bernoullibs.core.study.StudySettings;
import org.bernoullibs.core.summary.Summarizer;
import org.bernoullibs.core.summary.Summary;
import org.bernoullibs.core.summary.SummarySettings;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.plot.CoefficientPlot;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.text.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** What holds for every page and plot. */
class ReportsTest {
    private static final Set<String> TAGS =
            Set.of(("head meta title style body main h1 h2 p div strong ul li dl dt dd table thead tbody"
                            + " tr th td figure figcaption svg defs clipPath g path rect line ellipse text")
                    .split(" ", -1));

    private static final Results PLAIN = Results.named("name");
    private static final StudyResult STUDY = Study.run(
            StudySettings.DEFAULT
                    .withSizes(List.of(100, 200))
                    .withShapes(List.of(0.1, 0.5))
                    .withReplicates(20),
            Samples.ONE_THREAD);

    private record Results(LearnResult fit, ResidualResult residuals, Summary summary, Comparison comparison) {
        /** The name is in the response, the covariates, a level and the row keys. */
        static Results named(String name) {
            List<String> names = List.of(name + "y", name + "x", name + "g");
            Table table = Samples.study(150, names, List.of("!", name + "l", "z"), i -> name + i);
            DataSettings data = Samples.settings(names.get(0), names.subList(1, 3), names.subList(1, 2));
            LearnResult fit = Learner.learn(table, LearnSettings.of(data).withTermTests(true), Samples.ONE_THREAD);
            return new Results(
                    fit,
                    Samples.residuals(fit, table),
                    Summarizer.summarize(table, SummarySettings.of(data).withGroup(names.get(2)), Samples.ONE_THREAD),
                    Comparer.compare(
                            table, CompareSettings.of(data).withFamilies(List.of(Families.BS)), Samples.ONE_THREAD));
        }

        List<Report> reports() {
            return List.of(
                    LearnerReport.of(fit),
                    ResidualReport.of(residuals),
                    SummaryReport.of(summary),
                    ComparisonReport.of(comparison),
                    StudyReport.of(STUDY));
        }

        List<Plot> plots() {
            return Stream.concat(
                            reports().stream().flatMap(report -> report.plots().stream()),
                            Stream.of(StudyReport.of(STUDY).overview()))
                    .toList();
        }

        List<String> pages() {
            return Stream.concat(
                            reports().stream().map(Report::page),
                            Stream.of(ModelReport.page(fit.model()), FitReport.page(fit, residuals)))
                    .toList();
        }
    }

    static Stream<String> names() {
        return Stream.of(
                "<script>",
                "=1+1",
                "]]><!--",
                "\"'&amp;",
                "{0}%s$1\\",
                "a\0\u0007\u001Bb\uFFFF",
                "\uD800\u202E",
                "抗体 אב 😀",
                "</title></svg><img src=x>" + "W".repeat(5000));
    }

    @ParameterizedTest(name = "name {index}")
    @MethodSource("names")
    void usersTextStaysText(String name) {
        Results results = Results.named(name);
        List<String> documents = new ArrayList<>(results.pages());
        documents.add(Notice.page(name, name));
        documents.add(FitReport.page(results.fit(), name));
        results.plots().forEach(plot -> documents.add(plot.svg()));
        for (String document : documents) {
            for (Element element : Documents.elements(Documents.parse(document), "*")) {
                assertTrue(TAGS.contains(element.getTagName()), element.getTagName());
            }
        }
        String start = Markup.visible(name.length() > 100 ? name.substring(0, 5) : name);
        for (Plot plot : List.of(
                results.plots().get(0),
                results.plots().get(1),
                results.plots().get(4),
                results.plots().get(6))) {
            assertTrue(
                    Documents.texts(plot.svg(), "text").stream().anyMatch(text -> text.startsWith(start)),
                    plot.title());
            assertTrue(plot.png(Plot.SMALLEST_WIDTH).length > 1000);
        }
        assertTrue(Documents.texts(ModelReport.page(results.fit().model()), "td").stream()
                .anyMatch(text -> text.startsWith(start)));
        assertFalse(ModelReport.simplePage(results.fit().model()).matches("(?s).*<(script|img|!--).*"));
    }

    @Test
    void pagesLoadNothingAndTheirIdsAreUnique() {
        for (String page : PLAIN.pages()) {
            Element root = Documents.parse(page);
            assertTrue(Documents.elements(root, "meta")
                    .get(1)
                    .getAttribute("content")
                    .startsWith("default-src 'none';"));
            assertFalse(page.matches("(?s).*(href=|src=|@import|url\\([^#]|NaN|Infinity|\\bnull\\b).*"));
            List<String> ids = Documents.elements(root, "clipPath").stream()
                    .map(clip -> clip.getAttribute("id"))
                    .toList();
            assertEquals(ids.size(), Set.copyOf(ids).size());
        }
    }

    @Test
    void everyPlotHasTooltipsAndTheColumnsThatWerePromised() {
        List<List<Column>> promised = new ArrayList<>(List.of(
                CoefficientPlot.COLUMNS,
                LearnerReport.DISTRIBUTION_COLUMNS,
                ModelChecks.QQ_COLUMNS,
                ModelChecks.POINT_COLUMNS,
                ModelChecks.POINT_COLUMNS,
                Summary.HISTOGRAM_COLUMNS,
                Summary.BOXPLOT_COLUMNS,
                Comparison.COLUMNS));
        IntStream.range(0, 5).forEach(i -> promised.add(StudyResult.COLUMNS));

        assertEquals(
                promised,
                PLAIN.plots().stream().map(plot -> plot.table().columns()).toList());
        PLAIN.plots()
                .forEach(plot -> assertTrue(Documents.texts(plot.svg(), "title").size() >= 4, plot.title()));
    }

    @Test
    void theDefaultLocaleChangesNothing() {
        List<String> pages = PLAIN.pages();
        byte[] png = PLAIN.plots().get(1).png(640);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(pages, PLAIN.pages(), tag);
                assertArrayEquals(png, PLAIN.plots().get(1).png(640), tag);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void threadsMayDrawAtOnce() {
        List<Plot> plots = PLAIN.plots().subList(0, 4);
        List<String> svgs = plots.stream().map(Plot::svg).toList();
        List<byte[]> pngs = plots.stream().map(plot -> plot.png(480)).toList();
        Parallel.forEach(16, Monitor.silent(4), task -> {
            assertEquals(svgs.get(task / 4), plots.get(task / 4).svg());
            assertArrayEquals(pngs.get(task / 4), plots.get(task / 4).png(480));
        });
    }

    @Test
    void aPngHasTheWidthAskedForAndShowsTheNonDetects() throws IOException {
        Plot qq = ResidualReport.of(PLAIN.residuals()).qq();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(qq.png()));
        int[] upperHalf = image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());

        assertEquals(Plot.DEFAULT_WIDTH, image.getWidth());
        assertTrue(IntStream.of(upperHalf).filter(pixel -> pixel == 0xFFD55E00).count() > 500);
        assertThrows(InputException.class, () -> qq.png(100_000));
    }

    @Test
    void theMostInfluentialRowCarriesItsKey() {
        String key = PLAIN.residuals().checks().mostInfluential().get(0).key();
        assertTrue(
                Documents.texts(ResidualReport.of(PLAIN.residuals()).influence().svg(), "text")
                        .contains(key));
    }

    @Test
    void aBoundaryAndItsWarningsComeBeforeAnyNumber() {
        Table table = Samples.table(
                List.of(Column.number("y"), Column.number("never")),
                IntStream.range(0, 60)
                        .mapToObj(i -> new Object[] {i % 3 == 0 || i < 20 ? 0 : 3.0 + i % 7, i < 20 ? 1 : 0})
                        .toList());
        LearnResult fit = Samples.fit(table, Samples.settings("y", List.of(), List.of("never")));
        for (String page : List.of(LearnerReport.of(fit).page(), ModelReport.page(fit.model()))) {
            String top = page.substring(0, page.indexOf("<dl>"));
            assertTrue(top.contains("This fit is on a boundary."));
            assertTrue(top.contains(Markup.escape(fit.warnings().get(0))));
            assertTrue(page.contains("On the boundary: no estimate"));
        }
        assertFalse(LearnerReport.of(PLAIN.fit()).page().contains("role=\"alert\""));
    }

    @Test
    void manyGroupsAreCutShortAloud() {
        SummarySettings settings =
                SummarySettings.of(Samples.settings("y", List.of(), List.of())).withGroup("site");
        String page = SummaryReport.of(Summarizer.summarize(Samples.study(3000, 300), settings, Samples.ONE_THREAD))
                .page();

        assertTrue(page.contains("Not shown here: 51 more rows."));
        assertTrue(page.contains("only the first 12 of 300 groups"));
        assertTrue(page.contains("only the first 40 of 300 groups"));
    }

    @Test
    void aLargeTableGivesALightPage() {
        Table table = Samples.study(100_000, 3);
        LearnResult fit = Samples.fit(table, Samples.settings("y", List.of("x", "site"), List.of("x")));
        String page = FitReport.page(
                fit,
                Residuals.compute(
                        fit.model(), table, ResidualSettings.DEFAULT.withEnvelope(false), Samples.ONE_THREAD));

        assertTrue(page.length() < 1_000_000, () -> page.length() + " characters");
        assertTrue(page.contains("Of 100,000 rows"));
    }
}

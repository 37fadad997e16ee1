package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.summary.Summarizer;
import org.bernoullibs.core.summary.Summary;
import org.bernoullibs.core.summary.SummarySettings;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.SummaryReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Non-detect Summary. */
@Command(name = "summary", description = "Describe a response and its non-detects, over all rows and by group.")
final class SummaryCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A CSV file, or - for standard input.")
    Path file = Path.of("");

    @Mixin
    ResponseOptions response = new ResponseOptions();

    @Option(
            names = "--group",
            order = 200,
            paramLabel = "COL",
            description = "Also describe each level of this column.")
    @Nullable
    String group;

    @Option(
            names = "--table",
            order = 201,
            paramLabel = "NAME",
            description = "The table to give: statistics (default), histogram or boxplots.")
    String shown = "statistics";

    @Option(names = "--bins", order = 202, paramLabel = "N", description = "The histogram's bins (default: automatic).")
    int bins;

    @Option(names = "--log-bins", order = 203, description = "Make them equally wide on a log scale.")
    boolean logBins;

    @Option(
            names = "--report",
            order = 600,
            paramLabel = "PAGE.html",
            description = "Write a page with tables and plots.")
    @Nullable
    Path report;

    @Mixin
    FileOptions format = new FileOptions();

    private enum Shown {
        STATISTICS,
        HISTOGRAM,
        BOXPLOTS
    }

    @Override
    void run(Session session) {
        DataSettings data = response.settings(format);
        SummarySettings settings = new SummarySettings(data, Values.column(group), bins, logBins);
        Shown choice = Values.choice("--table", shown, Shown.class);
        session.willWrite(report);
        Set<String> wanted = new HashSet<>(data.columns());
        if (settings.group() != null) {
            wanted.add(settings.group());
        }
        Table table = session.table(file, format.format(), wanted);
        Summary summary = Summarizer.summarize(table, settings, session.monitor());
        session.warn(summary.warnings());
        session.write(report, out -> out.write(SummaryReport.of(summary).page()));
        print(
                session,
                switch (choice) {
                    case STATISTICS -> summary.table();
                    case HISTOGRAM -> summary.histogramTable();
                    case BOXPLOTS -> summary.boxplotTable();
                });
    }
}

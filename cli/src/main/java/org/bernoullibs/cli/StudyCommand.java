package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bernoullibs.cli.file.FileFormat;
import org.bernoullibs.cli.output.CsvRows;
import org.bernoullibs.core.study.BoundaryFits;
import org.bernoullibs.core.study.ReplicateRange;
import org.bernoullibs.core.study.Study;
import org.bernoullibs.core.study.StudyResult;
import org.bernoullibs.core.study.StudySettings;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.StudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Monte Carlo Study. */
@Command(name = "study", description = "Simulate and fit many samples, for bias, MSE, coverage and power.")
final class StudyCommand extends Subcommand {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = {"--alpha", "--sigma"},
            order = 305,
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "One or more values of the first shape term (default: 0.1,0.5,1,2,4).")
    List<Double> shapes = new ArrayList<>();

    @Option(names = "--limit", order = 320, paramLabel = "X", description = "The detection limit (default: 1).")
    @Nullable
    Double limit;

    @Option(
            names = "--rows",
            order = 321,
            split = ",",
            paramLabel = "N,M",
            hideParamSyntax = true,
            description = "One or more sample sizes (default: 100,300,500).")
    List<Integer> sizes = new ArrayList<>();

    @Option(
            names = "--replicates",
            order = 322,
            paramLabel = "R",
            description = "Samples in each cell (default: 5000).")
    int replicates = StudySettings.DEFAULT.replicates();

    @Option(names = "--seed", order = 323, paramLabel = "N", description = "For the random draws (default: 1).")
    long seed = StudySettings.DEFAULT.seed();

    @Mixin
    InferenceOptions inference = new InferenceOptions();

    @Option(
            names = "--boundary-fits",
            order = 500,
            paramLabel = "RULE",
            description = "estimable (default): count them for what they still estimate; or excluded.")
    String boundaryFits = StudySettings.DEFAULT.boundaryFits().id();

    @Option(names = "--range", order = 501, paramLabel = "FIRST-LAST", description = "Run only these replicates.")
    @Nullable
    String range;

    @Option(
            names = "--merge",
            order = 502,
            arity = "1..*",
            paramLabel = "FILE",
            description = "Summarize files from --save-replicates instead of running. Give the same other flags.")
    List<Path> merged = new ArrayList<>();

    @Option(names = "--save-replicates", order = 600, paramLabel = "FILE", description = "Write every fit as CSV.")
    @Nullable
    Path saveReplicates;

    @Option(
            names = "--report",
            order = 601,
            paramLabel = "PAGE.html",
            description = "Write a page with tables and plots.")
    @Nullable
    Path report;

    @Override
    void run(Session session) {
        List<Double> grid = shapes.isEmpty() ? StudySettings.DEFAULT.shapes() : shapes;
        StudySettings settings = new StudySettings(
                scenario.scenario(grid.get(0), limit),
                sizes.isEmpty() ? StudySettings.DEFAULT.sizes() : sizes,
                grid,
                replicates,
                seed,
                inference.inference(),
                inference.penalized,
                Values.choice("--boundary-fits", boundaryFits, BoundaryFits.class));
        session.willWrite(saveReplicates);
        session.willWrite(report);
        StudyResult result =
                merged.isEmpty() ? Study.run(settings, range(settings), session.monitor()) : merge(session, settings);
        session.warn(result.warnings());
        session.write(
                saveReplicates,
                out -> new CsvRows(out, Study.replicateColumns(settings)).finish(result.replicateTable()));
        session.write(report, out -> out.write(StudyReport.of(result).page()));
        print(session, result.table());
    }

    private ReplicateRange range(StudySettings settings) {
        if (range == null) {
            return ReplicateRange.all(settings);
        }
        Matcher match = RANGE.matcher(range);
        if (!match.matches()) {
            throw new InputException("--range must read like 1-1000, but is \"" + range + "\".");
        }
        return new ReplicateRange(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    private StudyResult merge(Session session, StudySettings settings) {
        if (range != null) {
            throw new InputException("Give --range or --merge, not both.");
        }
        Set<String> names = names(Study.replicateColumns(settings));
        List<Table> tables = merged.stream()
                .map(file -> session.table(file, FileFormat.DETECT, names))
                .toList();
        return Study.merge(settings, tables, session.monitor());
    }
}

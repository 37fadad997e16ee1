package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bernoullibs.cli.output.CsvRows;
import org.bernoullibs.cli.output.Json;
import org.bernoullibs.core.residual.Diagnostic;
import org.bernoullibs.core.residual.ModelChecks;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.report.ResidualReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The GCS Residuals node. */
@Command(name = "residuals", description = "Give each row's residuals and influence under a stored model.")
final class ResidualsCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model from fit --save.")
    Path modelFile = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "A CSV file, or - for standard input.")
    Path file = Path.of("");

    @Option(names = "--seed", order = 100, paramLabel = "N", description = "For the random draws (default: 1).")
    long seed = ResidualSettings.DEFAULT.seed();

    @Option(
            names = "--envelope",
            order = 101,
            description = "Test the fit by a simulated envelope, as --report, --qq and --test also do.")
    boolean envelope;

    @Option(
            names = "--replicates",
            order = 102,
            paramLabel = "R",
            description = "The envelope's samples, or 0 for none (default: 999).")
    int replicates = ResidualSettings.DEFAULT.replicates();

    @Option(names = "--level", order = 103, paramLabel = "P", description = "The envelope's level (default: 0.95).")
    double level = ResidualSettings.DEFAULT.level();

    @Option(
            names = "--labelled",
            order = 104,
            paramLabel = "N",
            description = "Influential rows to label (default: 5).")
    int labelled = ResidualSettings.DEFAULT.labelled();

    @Option(names = "--report", order = 600, paramLabel = "PAGE.html", description = "Write a page with the plots.")
    @Nullable
    Path report;

    @Option(names = "--qq", order = 601, paramLabel = "FILE", description = "Write the QQ plot's numbers as CSV.")
    @Nullable
    Path qq;

    @Option(names = "--test", order = 602, paramLabel = "FILE", description = "Write the envelope test as JSON.")
    @Nullable
    Path test;

    @Mixin
    FileOptions format = new FileOptions();

    @Override
    void run(Session session) {
        boolean checked = envelope || report != null || qq != null || test != null;
        ResidualSettings settings = new ResidualSettings(
                seed,
                checked && replicates != 0,
                replicates == 0 ? ResidualSettings.DEFAULT.replicates() : replicates,
                level,
                labelled);
        session.willWrite(report);
        session.willWrite(qq);
        session.willWrite(test);
        ModelFiles input = ModelFiles.open(session, modelFile, file, format, null);
        ResidualResult result = Residuals.compute(input.model(), input.table(), settings, session.monitor());
        ModelChecks checks = result.checks();
        session.warn(result.warnings());
        session.tell(checked ? checks.sentences() : List.of());
        session.write(report, out -> out.write(ResidualReport.of(result).page()));
        session.write(qq, out -> new CsvRows(out, ModelChecks.QQ_COLUMNS).finish(checks.qqTable()));
        session.write(test, out -> Json.document(out, Json.fields(checks.variables())));
        List<String> keys =
                Arrays.stream(Diagnostic.values()).map(Diagnostic::key).toList();
        printAppended(session, input.table(), result.rows(), keys);
    }
}

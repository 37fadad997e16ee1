package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.List;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.model.ModelJson;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.simulate.PointMassTest;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.FitReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Learner. */
@Command(name = "fit", description = "Fit a model to a table.")
final class FitCommand extends Subcommand {
    /** An envelope refits the model for each sample, so a report on a large table has fewer of them, or none. */
    private static final long ROWS_FOR_FULL_ENVELOPE = 10_000;

    private static final long ROWS_FOR_ANY_ENVELOPE = 100_000;
    private static final int SMALL_ENVELOPE = 99;

    @Parameters(paramLabel = "FILE", description = "A CSV file, or - for standard input.")
    Path file = Path.of("");

    @Mixin
    ResponseOptions response = new ResponseOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    InferenceOptions inference = new InferenceOptions();

    @Mixin
    FileOptions format = new FileOptions();

    @Option(names = "--fail-on-boundary", order = 500, description = "Fail where the fit has no finite maximum.")
    boolean failOnBoundary;

    @Option(names = "--term-tests", order = 501, description = "Test each covariate by a likelihood ratio.")
    boolean termTests;

    @Option(names = "--point-mass-test", order = 502, description = "Test the mixture against tobit, by a bootstrap.")
    boolean pointMassTest;

    @Option(
            names = "--replicates",
            order = 503,
            paramLabel = "R",
            description = "That bootstrap's samples (default: 999).")
    int replicates = PointMassTest.DEFAULT_REPLICATES;

    @Option(names = "--seed", order = 504, paramLabel = "N", description = "For the bootstrap and report (default: 1).")
    long seed = RandomStreams.DEFAULT_SEED;

    @Option(names = "--save", order = 600, paramLabel = "MODEL", description = "Store the model in this file.")
    @Nullable
    Path save;

    @Option(
            names = "--report",
            order = 601,
            paramLabel = "PAGE.html",
            description = "Write a page with tables and plots.")
    @Nullable
    Path report;

    @Option(
            names = "--envelope-replicates",
            order = 602,
            paramLabel = "R",
            description =
                    "Samples for the report's envelope, or 0 (default: 999; 99 past 10,000 rows; 0 past 100,000).")
    @Nullable
    Integer envelope;

    @Option(
            names = "--covariance",
            order = 603,
            paramLabel = "FILE",
            description = "Write the covariance matrix as CSV.")
    @Nullable
    Path covariance;

    @Override
    void run(Session session) {
        DataSettings data = covariates.addTo(response.settings(format));
        ModelSpec spec = new ModelSpec(model.structure(), model.family(), inference.penalized);
        LearnSettings settings = new LearnSettings(
                data, spec, inference.inference(), failOnBoundary, termTests, pointMassTest, replicates, seed);
        // A wrong number of samples must not come to light only after the fit.
        residualSettings(0);
        session.willWrite(save);
        session.willWrite(report);
        session.willWrite(covariance);
        Table table = session.table(file, format.format(), data.columns());
        Monitor monitor = session.monitor();
        LearnResult result = Learner.learn(table, settings, monitor.part(0, report == null ? 1 : 0.3));
        session.warn(result.warnings());
        if (!spec.structure().hasLogit() && !data.covariates().logit().isEmpty()) {
            session.warn(
                    List.of("--logit was ignored: the " + spec.structure().id() + " model has no logit component."));
        }
        session.write(save, out -> out.write(ModelJson.write(result.model())));
        session.write(covariance, out -> FitOutput.covariance(out, result.model()));
        session.write(report, out -> out.write(page(session, result, table)));
        print(session, json ? out -> FitOutput.json(out, result) : out -> FitOutput.text(out, result));
    }

    private ResidualSettings residualSettings(long rows) {
        int usual = rows <= ROWS_FOR_FULL_ENVELOPE ? ResidualSettings.DEFAULT.replicates() : SMALL_ENVELOPE;
        int samples = envelope != null ? envelope : rows <= ROWS_FOR_ANY_ENVELOPE ? usual : 0;
        ResidualSettings settings = ResidualSettings.DEFAULT.withSeed(seed);
        return samples == 0 ? settings.withEnvelope(false) : settings.withReplicates(samples);
    }

    private String page(Session session, LearnResult result, Table table) {
        ResidualSettings settings = residualSettings(result.model().data().rowsUsed());
        if (envelope == null && !settings.envelope()) {
            session.warn(List.of("The report has no envelope, since that takes many refits of this large table. To get"
                    + " one, give --envelope-replicates " + SMALL_ENVELOPE + "."));
        }
        ResidualResult residuals;
        try {
            residuals = Residuals.compute(
                    result.model(), table, settings, session.monitor().part(0.3, 1));
        } catch (InputException e) {
            session.warn(List.of("The report has no residuals. " + e.getMessage()));
            return FitReport.page(result, String.valueOf(e.getMessage()));
        }
        session.warn(residuals.warnings());
        return FitReport.page(result, residuals);
    }
}

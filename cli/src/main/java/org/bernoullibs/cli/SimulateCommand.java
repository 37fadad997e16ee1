package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.bernoullibs.cli.output.Json;
import org.bernoullibs.cli.output.RowWriter;
import org.bernoullibs.core.simulate.ModelSimulateSettings;
import org.bernoullibs.core.simulate.ModelSimulator;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.simulate.SimulateSettings;
import org.bernoullibs.core.simulate.Simulator;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The Simulator. */
@Command(name = "simulate", description = "Draw rows from typed parameters, or from a stored model and a table.")
final class SimulateCommand extends Subcommand {
    private static final List<String> TYPED_ONLY = List.of(
            "--structure",
            "--family",
            "--df",
            "--alpha",
            "--beta1",
            "--beta2",
            "--power",
            "--covariate-distribution",
            "--rows");

    @Parameters(index = "0", arity = "0..1", paramLabel = "MODEL", description = "A model from fit --save.")
    @Nullable
    Path modelFile;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "Its covariates, as a CSV file.")
    @Nullable
    Path file;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = {"--alpha", "--sigma"},
            order = 305,
            paramLabel = "A",
            description = "The family's first shape term (default: 0.5).")
    double shape = Scenario.PAPER.shapes().get(0);

    @Option(names = "--rows", order = 400, paramLabel = "N", description = "How many rows to draw (default: 500).")
    long rows = SimulateSettings.DEFAULT.rows();

    @Option(
            names = "--limit",
            order = 401,
            paramLabel = "X",
            description = "The detection limit (default: 1, or the model's).")
    @Nullable
    Double limit;

    @Option(names = "--limit-column", order = 402, paramLabel = "COL", description = "Or each row's limit in FILE.")
    @Nullable
    String limitColumn;

    @Option(names = "--seed", order = 403, paramLabel = "N", description = "For the random draws (default: 1).")
    long seed = SimulateSettings.DEFAULT.seed();

    @Option(names = "--truth", order = 404, description = "Add who is a responder, and each true value.")
    boolean truth;

    @Mixin
    FileOptions format = new FileOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    void run(Session session) {
        if (modelFile == null && limitColumn == null) {
            fromParameters(session);
        } else if (modelFile != null && file != null) {
            fromModel(session, modelFile, file);
        } else {
            throw new InputException("To simulate from a model or with --limit-column, give a MODEL and then a FILE of"
                    + " covariates.");
        }
    }

    private void fromParameters(Session session) {
        Simulator simulator = Simulator.of(new SimulateSettings(scenario.scenario(shape, limit), rows, seed, truth));
        print(session, out -> {
            RowWriter writer = rows(out, simulator.columns());
            for (long index = 0; index < simulator.rows(); index++) {
                writer.add(Arrays.asList(simulator.row(index)));
                session.monitor().progress((double) index / (double) simulator.rows(), "Simulating");
            }
            writer.finish();
        });
    }

    private void fromModel(Session session, Path model, Path covariates) {
        for (String flag : TYPED_ONLY) {
            if (spec != null && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new InputException(flag + " cannot be given with a model, which has its own parameters and takes"
                        + " its rows from the file.");
            }
        }
        ModelSimulateSettings settings = new ModelSimulateSettings(
                limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit),
                Values.column(limitColumn),
                seed,
                truth);
        ModelFiles input = ModelFiles.open(session, model, covariates, format, settings.limitColumn())
                .forStreaming(format);
        ModelSimulator simulator =
                ModelSimulator.of(input.model(), settings, input.table().columns());
        printAppended(session, input.table(), simulator, Json.keys(ModelSimulator.outputColumns(settings, List.of())));
    }
}

package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.bernoullibs.core.predict.PredictSettings;
import org.bernoullibs.core.predict.Prediction;
import org.bernoullibs.core.predict.Predictor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Predictor. */
@Command(name = "predict", description = "Apply a stored model to each row of a table.")
final class PredictCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model from fit --save.")
    Path modelFile = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "A CSV file, or - for standard input.")
    Path file = Path.of("");

    @Option(
            names = "--predictions",
            order = 100,
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Only these of pResponder, pDetect, pNonResponderGivenNonDetect, responderMedian,"
                    + " responderMean, mean, meanGivenNonDetect, quantile and pAbove.")
    List<String> predictions = new ArrayList<>();

    @Option(names = "--quantile", order = 101, paramLabel = "Q", description = "The quantile to give (default: 0.5).")
    double quantile = PredictSettings.DEFAULT.quantile();

    @Option(names = "--threshold", order = 102, paramLabel = "C", description = "Give pAbove, the chance to exceed C.")
    @Nullable
    Double threshold;

    @Option(
            names = "--limit",
            order = 103,
            paramLabel = "X",
            description = "A detection limit in the place of the model's.")
    @Nullable
    Double limit;

    @Option(names = "--limit-column", order = 104, paramLabel = "COL", description = "Or each row's detection limit.")
    @Nullable
    String limitColumn;

    @Option(names = "--intervals", order = 105, description = "Add a confidence interval to each prediction.")
    boolean intervals;

    @Option(names = "--level", order = 106, paramLabel = "P", description = "Their level (default: 0.95).")
    double level = PredictSettings.DEFAULT.level();

    @Option(
            names = "--fail-on-unseen",
            order = 107,
            description = "Fail at a level that the model does not have, instead of leaving the row empty.")
    boolean failOnUnseen;

    @Option(names = "--suffix", order = 108, paramLabel = "TEXT", description = "Added to each new CSV column's name.")
    String suffix = "";

    @Mixin
    FileOptions format = new FileOptions();

    @Override
    void run(Session session) {
        PredictSettings settings = new PredictSettings(
                chosen(),
                threshold == null ? OptionalDouble.empty() : OptionalDouble.of(threshold),
                quantile,
                limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit),
                Optional.ofNullable(Values.column(limitColumn)),
                intervals,
                level,
                failOnUnseen,
                suffix);
        ModelFiles input = ModelFiles.open(session, modelFile, file, format, Values.column(limitColumn))
                .forStreaming(format);
        Predictor predictor =
                Predictor.of(input.model(), settings, input.table().columns());
        List<String> keys = new ArrayList<>(predictor.keys());
        if (predictions.isEmpty() && threshold == null) {
            keys.add(Prediction.P_ABOVE.key());
        }
        printAppended(session, input.table(), predictor, keys);
    }

    private Set<Prediction> chosen() {
        Set<Prediction> chosen = EnumSet.noneOf(Prediction.class);
        for (String key : predictions) {
            chosen.add(Values.choice("--predictions", key, List.of(Prediction.values()), Prediction::key));
        }
        if (chosen.isEmpty()) {
            chosen.addAll(EnumSet.complementOf(EnumSet.of(Prediction.P_ABOVE)));
        }
        if (threshold != null) {
            chosen.add(Prediction.P_ABOVE);
        }
        return chosen;
    }
}

package org.bernoullibs.cli;

import org.bernoullibs.core.model.Inference;
import picocli.CommandLine.Option;

/** The flags for how a model is estimated. */
final class InferenceOptions {
    @Option(
            names = "--se",
            order = 400,
            paramLabel = "KIND",
            description = "Standard errors: model (default) or sandwich.")
    String standardErrors = "model";

    @Option(names = "--ci", order = 401, paramLabel = "KIND", description = "Intervals: wald (default) or profile.")
    String intervals = "wald";

    @Option(names = "--level", order = 402, paramLabel = "P", description = "The confidence level (default: 0.95).")
    double level = Inference.DEFAULT.level();

    @Option(
            names = "--penalized",
            order = 403,
            description = "Keep the logit coefficients finite under separation, by a weak penalty.")
    boolean penalized;

    Inference inference() {
        return new Inference(
                Values.choice("--se", standardErrors, Inference.StandardErrors.class),
                Values.choice("--ci", intervals, Inference.Intervals.class),
                level);
    }
}

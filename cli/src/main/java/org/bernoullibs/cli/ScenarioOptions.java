package org.bernoullibs.cli;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.simulate.CovariateDistribution;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for a model with typed parameters. Those left out are the paper's. */
final class ScenarioOptions {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--beta1",
            order = 310,
            split = ",",
            paramLabel = "B0,B1",
            hideParamSyntax = true,
            description = "The continuous component's intercept and slopes (default: 0.2,0.5).")
    List<Double> continuous = new ArrayList<>();

    @Option(
            names = "--beta2",
            order = 311,
            split = ",",
            paramLabel = "B0,B1",
            hideParamSyntax = true,
            description = "The logit component's intercept and slopes (default: 1,2).")
    List<Double> logit = new ArrayList<>();

    @Option(
            names = "--power",
            order = 312,
            paramLabel = "G",
            description = "The power of log-power-normal (default: 1).")
    @Nullable
    Double power;

    @Option(
            names = "--covariate-distribution",
            order = 313,
            paramLabel = "NAME",
            description = "uniform (default), normal or binary.")
    String covariates = Scenario.PAPER.covariates().id();

    Scenario scenario(double shape, @Nullable Double limit) {
        Family family = model.family();
        boolean twoShapes = family.shapeNames().size() > 1;
        if (power != null && !twoShapes) {
            throw new InputException("--power is for the log-power-normal family, not for " + family.id() + ".");
        }
        return new Scenario(
                model.structure(),
                family,
                twoShapes ? List.of(shape, power == null ? 1 : power) : List.of(shape),
                continuous.isEmpty() ? Scenario.PAPER.continuous() : continuous,
                logit.isEmpty() ? Scenario.PAPER.logit() : logit,
                Values.choice("--covariate-distribution", covariates, CovariateDistribution.class),
                limit == null ? Scenario.PAPER.limit() : limit);
    }
}

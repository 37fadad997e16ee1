package org.bernoullibs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bernoullibs.core.compare.CompareSettings;
import org.bernoullibs.core.compare.Comparer;
import org.bernoullibs.core.compare.Comparison;
import org.bernoullibs.core.compare.Criterion;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.model.ModelJson;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.ComparisonReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Model Comparison. */
@Command(name = "compare", description = "Fit several models to the same rows, and rank them.")
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A CSV file, or - for standard input.")
    Path file = Path.of("");

    @Mixin
    ResponseOptions response = new ResponseOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Option(
            names = "--structure",
            order = 300,
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Some of mixture, tobit, two-part and hurdle (default: all).")
    List<String> structures = new ArrayList<>();

    @Option(
            names = "--family",
            order = 301,
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Some of bs, lognormal, log-power-normal, weibull, loglogistic, normal and t (default: all).")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--df",
            order = 302,
            paramLabel = "N",
            description = "The t family's degrees of freedom (default: 4).")
    double df = Families.DEFAULT_DF;

    @Option(names = "--criterion", order = 303, paramLabel = "NAME", description = "Rank by aic (default) or bic.")
    String criterion = "aic";

    @Mixin
    InferenceOptions inference = new InferenceOptions();

    @Option(names = "--fail-on-boundary", order = 500, description = "Fail where no model has a finite maximum.")
    boolean failOnBoundary;

    @Option(
            names = "--save",
            order = 600,
            paramLabel = "MODEL",
            description = "Store the best model not on a boundary.")
    @Nullable
    Path save;

    @Option(
            names = "--report",
            order = 601,
            paramLabel = "PAGE.html",
            description = "Write a page with tables and plots.")
    @Nullable
    Path report;

    @Mixin
    FileOptions format = new FileOptions();

    @Override
    void run(Session session) {
        DataSettings data = covariates.addTo(response.settings(format));
        CompareSettings settings = CompareSettings.of(data)
                .withStructures(chosen("--structure", structures, Structures.all(), Structure::id))
                .withFamilies(chosen("--family", families, Families.all(df), Family::id))
                .withCriterion(Values.choice("--criterion", criterion, Criterion.class))
                .withPenalized(inference.penalized)
                .withInference(inference.inference());
        session.willWrite(save);
        session.willWrite(report);
        Table table = session.table(file, format.format(), data.columns());
        Comparison comparison = Comparer.compare(table, settings, session.monitor());
        if (failOnBoundary) {
            comparison.requireBest();
        }
        session.warn(comparison.warnings());
        session.write(save, out -> out.write(ModelJson.write(comparison.requireBest())));
        session.write(report, out -> out.write(ComparisonReport.of(comparison).page()));
        print(session, comparison.table());
    }

    private static <T> List<T> chosen(String flag, List<String> ids, List<T> all, Function<T, String> id) {
        return ids.isEmpty()
                ? all
                : ids.stream()
                        .map(one -> Values.choice(flag, one, all, id))
                        .distinct()
                        .toList();
    }
}

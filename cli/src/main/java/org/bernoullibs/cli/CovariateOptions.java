package org.bernoullibs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for the covariates and clusters. */
final class CovariateOptions {
    @Option(
            names = "--continuous",
            order = 200,
            paramLabel = "A,B",
            description = "Covariates of a responder's value (default: none).")
    List<String> continuous = new ArrayList<>();

    @Option(
            names = "--logit",
            order = 201,
            paramLabel = "A,B",
            description = "Covariates of the chance to be a responder (default: none).")
    List<String> logit = new ArrayList<>();

    @Option(
            names = "--categorical",
            order = 202,
            paramLabel = "A,B",
            description = "Covariates to read as categories, though they hold numbers.")
    List<String> categorical = new ArrayList<>();

    @Option(
            names = "--reference",
            order = 203,
            paramLabel = "COL=LEVEL",
            description = "A category's reference level (default: the first in code-point order). Repeatable.")
    List<String> references = new ArrayList<>();

    @Option(
            names = "--cluster-column",
            order = 204,
            paramLabel = "COL",
            description = "Labels rows that belong together, for cluster-robust standard errors.")
    @Nullable
    String clusterColumn;

    DataSettings addTo(DataSettings data) {
        CovariateSettings covariates = CovariateSettings.of(Values.columns(continuous), Values.columns(logit));
        List<String> columns = covariates.columns();
        List<String> categories = Values.columns(categorical);
        Map<String, String> levels = Values.pairs(
                "--reference",
                references,
                pair -> columns.stream()
                        .filter(column -> pair.startsWith(column + "="))
                        .map(String::length)
                        .findFirst()
                        .orElse(pair.indexOf('=')));
        Stream.concat(categories.stream(), levels.keySet().stream())
                .filter(column -> !columns.contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw new InputException("\"" + column + "\" is named in --categorical or --reference, but is no"
                            + " covariate. Add it to --continuous or --logit.");
                });
        return data.withCovariates(covariates.withCategorical(categories).withReferenceLevels(levels))
                .withClusterColumn(Values.column(clusterColumn));
    }
}

package org.bernoullibs.core.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The covariates of each component. None means an intercept alone.
 *
 * @param categorical columns to read as categories even where they hold numbers
 * @param referenceLevels by column; any other category's reference is its first level in code-point order
 */
public record CovariateSettings(
        List<String> continuous, List<String> logit, List<String> categorical, Map<String, String> referenceLevels) {
    public static final CovariateSettings NONE = of(List.of(), List.of());

    public CovariateSettings {
        continuous = continuous.stream().distinct().toList();
        logit = logit.stream().distinct().toList();
        categorical = categorical.stream().distinct().toList();
        referenceLevels = Collections.unmodifiableMap(new TreeMap<>(referenceLevels));
    }

    public static CovariateSettings of(List<String> continuous, List<String> logit) {
        return new CovariateSettings(continuous, logit, List.of(), Map.of());
    }

    /** The columns of both components, each once. */
    public List<String> columns() {
        return Stream.concat(continuous.stream(), logit.stream()).distinct().toList();
    }

    public CovariateSettings withLogit(List<String> value) {
        return new CovariateSettings(continuous, value, categorical, referenceLevels);
    }

    public CovariateSettings withCategorical(List<String> value) {
        return new CovariateSettings(continuous, logit, value, referenceLevels);
    }

    public CovariateSettings withReferenceLevels(Map<String, String> value) {
        return new CovariateSettings(continuous, logit, categorical, value);
    }
}

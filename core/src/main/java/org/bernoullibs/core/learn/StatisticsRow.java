package org.bernoullibs.core.learn;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;

/** The fit statistics, each defined once for both its column and its flow variable. */
final class StatisticsRow {
    private static final String PREFIX = "fit.";

    private static final List<Field> FIELDS = List.of(
            text("Structure", "structure", model -> spec(model).structure().id()),
            text("Family", "family", model -> spec(model).family().id()),
            number(
                    "Family df",
                    "df",
                    model -> spec(model).family().degreesOfFreedom().orElse(Double.NaN)),
            new Field(
                    Column.bool("Penalized"), "penalized", model -> spec(model).isPenalized()),
            text("Status", "status", model -> fit(model).status().id()),
            count("Rows used", "rows", model -> model.data().rowsUsed()),
            count("Rows dropped", "rowsDropped", model -> model.data().rowsDropped()),
            count("Cases", "cases", model -> model.data().cases()),
            count("Exact values", "exact", model -> model.data().exact()),
            count("Non-detects", "nonDetects", model -> model.data().nonDetects()),
            count("Above upper limit", "aboveLimit", model -> model.data().aboveLimit()),
            count("Interval-censored", "intervals", model -> model.data().intervals()),
            count("Distinct limits", "distinctLimits", model -> model.data().distinctLimits()),
            text("Limits", "limits", model -> limits(model.data())),
            count("Parameters", "parameters", model -> fit(model).parameters()),
            number("Log-likelihood", "logLik", model -> fit(model).logLik()),
            number("AIC", "aic", model -> fit(model).aic()),
            number("BIC", "bic", model -> fit(model).bic()),
            number(
                    "Log-likelihood (log scale)",
                    "logLikLogScale",
                    model -> fit(model).logLikLogScale()),
            number("AIC (log scale)", "aicLogScale", model -> fit(model).aicLogScale()),
            count("Iterations", "iterations", model -> fit(model).iterations()),
            text("Standard errors", "standardErrors", StatisticsRow::standardErrors),
            text(
                    "CI method",
                    "ciMethod",
                    model -> inference(model).intervals() == Inference.Intervals.WALD ? "wald" : "profile"),
            number("Confidence level", "level", model -> inference(model).level()),
            text("Warnings", "warnings", model -> String.join(" ", model.warnings())));

    private record Field(Column column, String key, Function<FittedModel, Object> value) {}

    private StatisticsRow() {}

    static List<Column> columns() {
        return FIELDS.stream().map(Field::column).toList();
    }

    static ResultTable table(FittedModel model) {
        return ResultTable.builder(columns())
                .add(FIELDS.stream().map(field -> field.value.apply(model)).toArray())
                .build();
    }

    static List<Column> variables() {
        return FIELDS.stream()
                .map(field -> new Column(PREFIX + field.key, field.column.type()))
                .toList();
    }

    static Map<String, Object> variables(FittedModel model) {
        Map<String, Object> values = new LinkedHashMap<>();
        FIELDS.forEach(field -> values.put(PREFIX + field.key, field.value.apply(model)));
        return Collections.unmodifiableMap(values);
    }

    private static Field text(String name, String key, Function<FittedModel, String> value) {
        return new Field(Column.text(name), key, value::apply);
    }

    private static Field count(String name, String key, ToLongFunction<FittedModel> value) {
        return new Field(Column.integer(name), key, value::applyAsLong);
    }

    private static Field number(String name, String key, ToDoubleFunction<FittedModel> value) {
        return new Field(Column.number(name), key, value::applyAsDouble);
    }

    private static ModelSpec spec(FittedModel model) {
        return model.estimate().spec();
    }

    private static FitStatistics fit(FittedModel model) {
        return model.estimate().statistics();
    }

    private static Inference inference(FittedModel model) {
        return model.estimate().inference();
    }

    private static String limits(DataReport data) {
        return Wording.numbers(data.limits(), data.distinctLimits());
    }

    private static String standardErrors(FittedModel model) {
        if (inference(model).standardErrors() == Inference.StandardErrors.MODEL) {
            return "model";
        }
        return model.settings().clusterColumn() == null ? "sandwich" : "cluster";
    }
}

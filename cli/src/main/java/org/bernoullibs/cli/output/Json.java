package org.bernoullibs.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** Writes core's results as JSON. A number that does not exist is null. */
public final class Json {
    /** The columns whose key is not their name in camel case. */
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("Variable", "term"),
            Map.entry("Coeff.", "estimate"),
            Map.entry("Std. Err.", "se"),
            Map.entry("z-score", "z"),
            Map.entry("P>|z|", "p"),
            Map.entry("p-value", "p"),
            Map.entry("CI lower", "lower"),
            Map.entry("CI upper", "upper"),
            Map.entry("Ratio CI lower", "ratioLower"),
            Map.entry("Ratio CI upper", "ratioUpper"),
            Map.entry("Log-likelihood", "logLik"),
            Map.entry("CV (%)", "cvPercent"),
            Map.entry("Above upper limit", "aboveLimit"),
            Map.entry("Interval-censored", "intervals"));

    private Json() {}

    public static List<String> keys(List<Column> columns) {
        return columns.stream()
                .map(column -> KEYS.getOrDefault(column.name(), camelCase(column.name())))
                .toList();
    }

    private static String camelCase(String name) {
        StringBuilder key = new StringBuilder();
        for (String word : name.toLowerCase(Locale.ROOT).split("[^a-z0-9]+", -1)) {
            if (!word.isEmpty()) {
                key.append(key.isEmpty() ? word.charAt(0) : Character.toUpperCase(word.charAt(0)));
                key.append(word, 1, word.length());
            }
        }
        return key.toString();
    }

    /** A node's flow variables, without their prefix: fit.aic becomes aic. */
    public static Map<String, Object> fields(Map<String, Object> variables) {
        Map<String, Object> fields = new LinkedHashMap<>();
        variables.forEach((name, value) -> fields.put(name.substring(name.indexOf('.') + 1), value));
        return fields;
    }

    /** Writes an object whose values are cells, lists of them, or tables. */
    public static void document(Writer out, Map<String, Object> fields) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        object(json, List.copyOf(fields.keySet()), List.copyOf(fields.values()));
        out.write('\n');
    }

    /** Keys past the last value are null. */
    static void object(JsonWriter json, List<String> keys, List<? extends @Nullable Object> values) throws IOException {
        json.beginObject();
        for (int j = 0; j < keys.size(); j++) {
            value(json.name(keys.get(j)), j < values.size() ? values.get(j) : null);
        }
        json.endObject();
    }

    private static void value(JsonWriter json, @Nullable Object value) throws IOException {
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            json.nullValue();
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean truth) {
            json.value(truth);
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object item : list) {
                value(json, item);
            }
            json.endArray();
        } else if (value instanceof ResultTable table) {
            List<String> keys = keys(table.columns());
            json.beginArray();
            for (List<@Nullable Object> row : table.rows()) {
                object(json, keys, row);
            }
            json.endArray();
        } else {
            json.value((String) value);
        }
    }
}

package org.bernoullibs.core.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/** A place in a JSON tree. It gives its value as the type asked for, or an InputException that names the place. */
final class Json {
    private static final double LARGEST_COUNT = 0x1p53;

    private final JsonElement element;
    private final @Nullable Json parent;

    /** A key, or a position in a list. */
    private final Object step;

    private Json(JsonElement element, @Nullable Json parent, Object step) {
        this.element = element;
        this.parent = parent;
        this.step = step;
    }

    static Json root(JsonObject object) {
        return new Json(object, null, "");
    }

    /** JSON has no literal for what is not finite: NaN is written as null, and an infinity as text. */
    static JsonElement of(double value) {
        if (Double.isNaN(value)) {
            return JsonNull.INSTANCE;
        }
        return Double.isInfinite(value) ? new JsonPrimitive(Double.toString(value)) : new JsonPrimitive(value);
    }

    static JsonElement of(Enum<?> constant) {
        return new JsonPrimitive(name(constant));
    }

    static JsonArray of(double[] values) {
        JsonArray array = new JsonArray(values.length);
        for (double value : values) {
            array.add(of(value));
        }
        return array;
    }

    static JsonArray texts(List<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> writer) {
        JsonArray array = new JsonArray(items.size());
        items.forEach(item -> array.add(writer.apply(item)));
        return array;
    }

    Json get(String key) {
        JsonElement member = object().get(key);
        Json child = new Json(member == null ? JsonNull.INSTANCE : member, this, key);
        child.require(member != null, "is absent");
        return child;
    }

    <T> @Nullable T orNull(Function<Json, T> reader) {
        return element.isJsonNull() ? null : reader.apply(this);
    }

    <T> List<T> list(Function<Json, T> reader) {
        require(element.isJsonArray(), "is not a list");
        List<T> items = new ArrayList<>();
        for (JsonElement item : element.getAsJsonArray()) {
            items.add(reader.apply(new Json(item, this, items.size())));
        }
        return items;
    }

    <T> Map<String, T> map(Function<Json, T> reader) {
        Map<String, T> members = new LinkedHashMap<>();
        object().keySet().forEach(key -> members.put(key, reader.apply(get(key))));
        return members;
    }

    String text() {
        require(element instanceof JsonPrimitive value && value.isString(), "is not text");
        return element.getAsString();
    }

    boolean bool() {
        require(element instanceof JsonPrimitive value && value.isBoolean(), "is neither true nor false");
        return element.getAsBoolean();
    }

    /** Any double, as {@link #of(double)} writes it. */
    double number() {
        if (element.isJsonNull()) {
            return Double.NaN;
        }
        boolean infinite = element.equals(of(Double.POSITIVE_INFINITY)) || element.equals(of(Double.NEGATIVE_INFINITY));
        return infinite ? Double.parseDouble(text()) : finite();
    }

    double finite() {
        double value = element instanceof JsonPrimitive primitive && primitive.isNumber()
                ? primitive.getAsDouble()
                : Double.NaN;
        require(Double.isFinite(value), "is not a finite number");
        return value;
    }

    double[] vector(int length) {
        List<Double> values = list(Json::finite);
        require(values.size() == length, "has " + values.size() + " numbers in the place of " + length);
        return values.stream().mapToDouble(value -> value).toArray();
    }

    long count() {
        double value = finite();
        require(value >= 0 && value <= LARGEST_COUNT && value == Math.rint(value), "is not a count");
        return (long) value;
    }

    int smallCount() {
        require(count() <= Integer.MAX_VALUE, "is too large");
        return (int) count();
    }

    <E extends Enum<E>> E constant(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (name(constant).equals(text())) {
                return constant;
            }
        }
        throw fault("has an unknown value");
    }

    void require(boolean condition, String problem) {
        if (!condition) {
            throw fault(problem);
        }
    }

    private JsonObject object() {
        require(element.isJsonObject(), "is not an object");
        return element.getAsJsonObject();
    }

    private InputException fault(String problem) {
        return new InputException("Its entry " + path() + " " + problem + ".");
    }

    private String path() {
        String before = parent == null ? "" : parent.path();
        return step instanceof Integer ? before + "[" + step + "]" : before + (before.isEmpty() ? "" : ".") + step;
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

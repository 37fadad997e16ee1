package org.bernoullibs.core.model;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.bernoullibs.core.table.InputException;

/**
 * What surrounds a stored text's content: its type, its format number and a checksum. Without the checksum, one changed
 * digit would give another valid model. It covers values and not spelling, so that a text may be indented anew, change
 * its line ends or pass through another JSON tool.
 */
final class JsonEnvelope {
    private static final String TYPE = "type";
    private static final String FORMAT = "format";
    private static final String CHECKSUM = "checksum";

    private JsonEnvelope() {}

    static JsonObject start(String type, int format) {
        JsonObject root = new JsonObject();
        root.addProperty(TYPE, type);
        root.addProperty(FORMAT, format);
        return root;
    }

    static String seal(JsonObject root) {
        root.addProperty(CHECKSUM, checksum(root));
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    static <T> T open(String text, String type, int newestFormat, Function<Json, T> reader) {
        JsonObject root = parse(text, type);
        Json json = Json.root(root);
        long format = undamaged(json, tree -> tree.get(FORMAT).count());
        if (format > newestFormat) {
            throw new InputException("The model has format " + format + ", from a newer release of Bernoulli/BS. This "
                    + "release reads formats up to " + newestFormat + ". Update it, or fit the model again.");
        }
        return undamaged(json, tree -> {
            tree.get(FORMAT).require(format > 0, "is 0");
            T content = reader.apply(tree);
            tree.get(CHECKSUM)
                    .require(
                            tree.get(CHECKSUM).text().equals(checksum(root)),
                            "shows that it was changed after it was saved");
            return content;
        });
    }

    private static <T> T undamaged(Json json, Function<Json, T> reader) {
        try {
            return reader.apply(json);
        } catch (InputException fault) {
            throw damaged(String.valueOf(fault.getMessage()), fault);
        }
    }

    private static JsonObject parse(String text, String type) {
        if (text.isBlank()) {
            throw new InputException("The model is empty. Choose another file, or fit the model again.");
        }
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() == JsonToken.END_DOCUMENT
                    && root instanceof JsonObject object
                    && new JsonPrimitive(type).equals(object.get(TYPE))) {
                return object;
            }
        } catch (IOException | JsonParseException fault) {
            if (text.contains(type)) {
                boolean cut = fault.getCause() instanceof EOFException
                        || !text.stripTrailing().endsWith("}");
                throw damaged(
                        cut
                                ? "Its text does not end as it should, and may have been cut off."
                                : "Its text is not valid JSON.",
                        fault);
            }
        }
        throw new InputException("This is not a Bernoulli/BS model. Choose one that was saved from a fit.");
    }

    private static InputException damaged(String finding, Exception cause) {
        return new InputException(
                "The model is damaged. " + finding + " Restore it from a copy, or fit it again.", cause);
    }

    private static String checksum(JsonObject root) {
        JsonObject content = new JsonObject();
        root.asMap().forEach(content::add);
        content.remove(CHECKSUM);
        CRC32 sum = new CRC32();
        add(sum, content);
        return Long.toHexString(sum.getValue());
    }

    private static void add(CRC32 sum, JsonElement element) {
        if (element instanceof JsonObject object) {
            sum.update('{');
            for (String key : new TreeSet<>(object.keySet())) {
                add(sum, new JsonPrimitive(key));
                add(sum, object.get(key));
            }
        } else if (element.isJsonArray()) {
            sum.update('[');
            element.getAsJsonArray().forEach(item -> add(sum, item));
        } else if (element instanceof JsonPrimitive value && value.isNumber()) {
            // By its bits, since Java versions spell some doubles differently; some tools drop the sign of zero.
            sum.update(ByteBuffer.allocate(Double.BYTES)
                    .putDouble(value.getAsDouble() + 0.0)
                    .array());
        } else if (element instanceof JsonPrimitive value) {
            sum.update(value.getAsString().getBytes(StandardCharsets.UTF_8));
        }
        sum.update(0);
    }
}

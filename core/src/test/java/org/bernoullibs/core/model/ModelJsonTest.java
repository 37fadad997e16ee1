package org.bernoullibs.core.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.DecimalMark;
import org.bernoullibs.core.input.FlagMeaning;
import org.bernoullibs.core.input.FlagSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.input.RowPolicy;
import org.bernoullibs.core.input.TextSettings;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.ModelTables;
import org.bernoullibs.core.learn.Models;
import org.bernoullibs.core.learn.PlainWords;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.predict.PredictSettings;
import org.bernoullibs.core.predict.Prediction;
import org.bernoullibs.core.predict.Predictor;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.InputException;
import org.junit.jupiter.api.Test;

class ModelJsonTest {
    private static final String TEXT = ModelJson.write(Models.of(Structures.MIXTURE, Families.t(2.5)));

    private static void assertRoundTrip(FittedModel model) {
        FittedModel read = ModelJson.read(ModelJson.write(model));
        Estimate one = model.estimate();
        Estimate other = read.estimate();
        assertEquals(
                List.of(model.settings(), model.data(), model.warnings()),
                List.of(read.settings(), read.data(), read.warnings()));
        assertEquals(
                List.of(
                        one.spec(),
                        one.continuous(),
                        one.logit(),
                        one.coefficients(),
                        one.inference(),
                        one.statistics(),
                        one.warnings()),
                List.of(
                        other.spec(),
                        other.continuous(),
                        other.logit(),
                        other.coefficients(),
                        other.inference(),
                        other.statistics(),
                        other.warnings()));
        assertArrayEquals(one.covariance(), other.covariance());
        assertEquals(one.flatDirections().size(), other.flatDirections().size());
        for (int i = 0; i < one.flatDirections().size(); i++) {
            assertEquals(
                    one.flatDirections().get(i).cause(),
                    other.flatDirections().get(i).cause());
            assertArrayEquals(
                    one.flatDirections().get(i).vector(),
                    other.flatDirections().get(i).vector());
        }
    }

    @Test
    void everyFitComesBackExactlyAndHoldsNoRow() {
        Tables.Rows table = Tables.simulated(150, 0.4, 1);
        table.rows().forEach(row -> row[3] = 7.0);
        table.rows().stream().filter(row -> row[2].equals("b")).forEach(row -> row[0] = 0.6 + (double) row[0]);
        for (ModelSpec spec : Models.specs()) {
            LearnSettings settings = LearnSettings.of(Tables.settings(List.of("dose", "age"), List.of("site")))
                    .withSpec(spec);
            FittedModel model = Learner.learn(table, settings, Tables.SILENT).model();
            assertRoundTrip(model);
            String text = ModelJson.write(model);
            table.rows().forEach(row -> assertFalse(text.contains(row[1].toString())));
        }
    }

    @Test
    void anyDoubleComesBackExactlyUnderAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            Random random = new Random(1);
            ModelSpec spec = new ModelSpec(Structures.HURDLE, Families.BS, true);
            assertRoundTrip(Models.of(spec, -0.0, Double.MAX_VALUE, 2e23, -Double.MIN_NORMAL, Double.MIN_VALUE));
            for (int trial = 0; trial < 300; trial++) {
                double[] values = random.longs()
                        .mapToDouble(Double::longBitsToDouble)
                        .filter(Double::isFinite)
                        .limit(5)
                        .toArray();
                values[4] = Math.abs(values[4]);
                assertRoundTrip(Models.of(spec, values));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void endlessIntervalComesBack() {
        FittedModel model = ModelJson.read(resealed(root -> {
            coefficient(root, 0).addProperty("lower", "-Infinity");
            coefficient(root, 0).addProperty("upper", "Infinity");
        }));
        assertEquals(
                Double.NEGATIVE_INFINITY, model.estimate().coefficients().get(0).lower());
        assertRoundTrip(model);
        FittedModel open = ModelJson.read(resealed(root -> coefficient(root, 3).add("lower", null)));
        assertRoundTrip(open);
        assertTrue(
                PlainWords.of(open)
                        .get(2)
                        .endsWith(
                                "(95% interval up to 3.31, with no lower end) where \"site\" is \"b\" and not \"a\". The direction is uncertain."));
    }

    @Test
    void everySettingComesBack() {
        DataSettings plain = Tables.settings(List.of("<script>", "=1+1"), List.of("a\"\\\n😀"));
        DataSettings full = plain.withResponse(ResponseSettings.of("y")
                        .withLimit(Limit.column("lod"))
                        .withFlag(new FlagSettings(
                                "flag", Map.of("R", FlagMeaning.MISSING, "x", FlagMeaning.NON_DETECT), true))
                        .withNonDetectWords(List.of("neg"))
                        .withUpperLimit(Limit.of(1e6))
                        .withDilutionFactor(2.0))
                .withCovariates(
                        plain.covariates().withCategorical(List.of("=1+1")).withReferenceLevels(Map.of("=1+1", "2")))
                .withWeightColumn("n")
                .withClusterColumn("id")
                .withMissingRows(RowPolicy.FAIL)
                .withText(new TextSettings(DecimalMark.COMMA, List.of("-999")));
        DataSettings bounded = plain.withResponse(plain.response().withUpperBoundColumn("to"));
        for (DataSettings settings : List.of(plain, full, bounded)) {
            assertEquals(settings, ModelJson.readSettings(ModelJson.writeSettings(settings)));
        }
    }

    @Test
    void spellingDoesNotMatter() {
        assertEquals(TEXT, ModelJson.write(ModelJson.read("\uFEFF" + TEXT.replace("\n", "\r\n"))));
        assertEquals(
                TEXT,
                ModelJson.write(
                        ModelJson.read(JsonParser.parseString(TEXT).toString().replace("-150.0", "-1.5e2"))));
    }

    @Test
    void eachKindOfBadTextHasItsMessage() {
        assertRefused("is empty", " \n");
        assertRefused("not a Bernoulli/BS model", "y,dose\n1,2\n");
        assertRefused("not a Bernoulli/BS model", "{\"format\": 1}");
        assertRefused("not a Bernoulli/BS model", "[".repeat(100_000));
        assertRefused("not a Bernoulli/BS model", ModelJson.writeSettings(Tables.settings(List.of(), List.of())));
        assertRefused("not valid JSON", TEXT + TEXT);
        assertRefused("format 2, from a newer release", "{\"type\": \"bernoulli-bs model\", \"format\": 2}");
        assertRefused("changed after it was saved", TEXT.replace("\"value\": 0.8", "\"value\": 0.9"));
        for (int length = 40; length < TEXT.strip().length(); length++) {
            assertRefused("cut off", TEXT.substring(0, length));
        }
    }

    @Test
    void inconsistentTextNamesItsEntry() {
        assertRefused(
                "estimate.covariance does not have a row",
                resealed(root -> estimate(root).getAsJsonArray("covariance").remove(0)));
        assertRefused(
                "estimate.coefficients does not list",
                resealed(root -> estimate(root).addProperty("structure", "tobit")));
        assertRefused(
                "estimate.coefficients[4].value is a shape",
                resealed(root -> coefficient(root, 4).addProperty("value", 0)));
        assertRefused("no family \"gamma\"", resealed(root -> estimate(root).addProperty("family", "gamma")));
        assertRefused("data is absent", resealed(root -> root.remove("data")));
    }

    @Test
    void changedCharactersAreRefusedOrChangeNothing() {
        Random random = new Random(2);
        String alphabet = "{}[]\",:.-+eE0123456789 anul\\\u0000é";
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder text = new StringBuilder(TEXT);
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            try {
                assertEquals(TEXT, ModelJson.write(ModelJson.read(text.toString())));
            } catch (InputException refused) {
                assertTrue(refused.getMessage().matches("(?s)(The model|This is not).*"), refused.getMessage());
            }
        }
    }

    /** With a fresh checksum, so that the other checks have to do the work. */
    @Test
    void changedEntriesAreRefusedOrGiveAModelThatWorks() {
        Random random = new Random(3);
        List<JsonElement> values = JsonParser.parseString(
                        "[null, true, 0, -1, 0.5, 3, 1e-300, 1e300, 1e999, \"\", \"a\", \"dose\", \"hurdle\", \"boundary\", \"runaway\", \"Infinity\", [], {}, [1], [\"a\"]]")
                .getAsJsonArray()
                .asList();
        PredictSettings settings = PredictSettings.DEFAULT
                .withPredictions(EnumSet.allOf(Prediction.class))
                .withThreshold(1)
                .withIntervals(true);
        Tables.Rows table = Tables.simulated(2, 0, 1);
        int working = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String text = resealed(root -> {
                List<Consumer<JsonElement>> places = new ArrayList<>();
                collect(root, places);
                places.get(random.nextInt(places.size())).accept(values.get(random.nextInt(values.size())));
            });
            try {
                FittedModel model = ModelJson.read(text);
                assertFalse(PlainWords.of(model).isEmpty());
                assertEquals(25, ModelTables.covariance(model).rows().size());
                assertEquals(5, ModelTables.coefficients(model).rows().size());
                assertEquals(1, ModelTables.statistics(model).rows().size());
                Predictor predictor = Predictor.of(model, settings, table.columns());
                assertEquals(
                        2,
                        Tables.apply(predictor, table, predictor.neededColumns())
                                .size());
                working++;
            } catch (InputException refused) {
                assertFalse(refused.getMessage().isBlank());
            }
        }
        assertTrue(working > 100 && working < 1500, "working: " + working);
    }

    private static void collect(JsonElement element, List<Consumer<JsonElement>> places) {
        if (element instanceof JsonObject object) {
            object.entrySet().forEach(entry -> {
                places.add(entry::setValue);
                collect(entry.getValue(), places);
            });
        } else if (element.isJsonArray()) {
            List<JsonElement> items = element.getAsJsonArray().asList();
            for (int i = 0; i < items.size(); i++) {
                int index = i;
                places.add(value -> items.set(index, value));
                collect(items.get(i), places);
            }
        }
    }

    private static JsonObject estimate(JsonObject root) {
        return root.getAsJsonObject("estimate");
    }

    private static JsonObject coefficient(JsonObject root, int index) {
        return estimate(root).getAsJsonArray("coefficients").get(index).getAsJsonObject();
    }

    private static String resealed(Consumer<JsonObject> change) {
        JsonObject root = JsonParser.parseString(TEXT).getAsJsonObject();
        change.accept(root);
        return JsonEnvelope.seal(root);
    }

    private static void assertRefused(String words, String text) {
        String message =
                assertThrows(InputException.class, () -> ModelJson.read(text)).getMessage();
        assertTrue(message.contains(words), message);
    }
}

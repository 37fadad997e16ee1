package org.bernoullibs.core.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.bernoullibs.core.learn.PlainWords;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.predict.PredictSettings;
import org.bernoullibs.core.predict.Prediction;
import org.bernoullibs.core.predict.Predictor;
import org.bernoullibs.core.table.Column;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Models that a release saved, fitted to simulated data, with what that release predicted from them. Every later release
 * must open them and predict the same, so never write these files anew: add a folder for a new format.
 */
class StoredModelsTest {
    private static final PredictSettings SETTINGS = PredictSettings.DEFAULT
            .withPredictions(EnumSet.allOf(Prediction.class))
            .withThreshold(2)
            .withQuantile(0.9)
            .withIntervals(true);

    private static final Tables.Rows ROWS = Tables.of(
                    Column.number("dose"), Column.text("site"), Column.number("age"), Column.number("lod"))
            .add(0.2, "a", 30.0, 0.5)
            .add(0.9, "b", 55.0, 1.0)
            .add(0.5, "Köln", 41.0, 0.5);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.0.0/mixture-bs",
                "1.0.0/hurdle-t-boundary",
                "1.0.0/tobit-log-power-normal",
                "1.0.0/two-part-weibull-penalized"
            })
    void opensAndPredictsTheSame(String name) throws IOException {
        FittedModel model = ModelJson.read(resource(name + ".json"));
        assertFalse(PlainWords.of(model).isEmpty());
        Predictor predictor = Predictor.of(model, SETTINGS, ROWS.columns());
        List<Object[]> rows = Tables.apply(predictor, ROWS, predictor.neededColumns());
        JsonArray expected =
                JsonParser.parseString(resource(name + ".predictions.json")).getAsJsonArray();
        assertEquals(expected.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            for (Map.Entry<String, JsonElement> entry :
                    expected.get(i).getAsJsonObject().entrySet()) {
                Double cell = (Double) rows.get(i)[predictor.keys().indexOf(entry.getKey())];
                if (entry.getValue().isJsonNull()) {
                    assertNull(cell, entry.getKey());
                } else {
                    double value = entry.getValue().getAsDouble();
                    assertEquals(value, cell, 1e-7 * Math.abs(value), entry.getKey());
                }
            }
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = StoredModelsTest.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

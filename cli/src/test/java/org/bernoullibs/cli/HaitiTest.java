package org.bernoullibs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What follows from the paper's fit, against an independent implementation in R. */
class HaitiTest {
    private static final String MODEL = "--response IU --limit 0.1 --continuous EZ,HI,FEM --logit EZ,HI,FEM";

    @TempDir
    Path folder;

    private Path data;
    private JsonObject reference;

    @BeforeEach
    void load() throws IOException {
        data = Run.shared("data/haiti_measles.csv");
        reference = JsonParser.parseString(Files.readString(Run.shared("reference/haiti-derived.json")))
                .getAsJsonObject();
    }

    private Path model() {
        Path model = folder.resolve("model.json");
        Run.of("fit", data, MODEL, "--save", model).succeeded();
        return model;
    }

    private static void assertClose(double expected, JsonObject got, String key) {
        assertEquals(expected, got.get(key).getAsDouble(), 1e-4 * Math.abs(expected), key);
    }

    @Test
    void predictions() throws IOException {
        List<JsonObject> expected = Run.objects(reference.get("predictions"));
        Path rows = Files.writeString(
                folder.resolve("new.csv"),
                expected.stream()
                        .map(row -> row.get("FEM") + "," + row.get("EZ") + "," + row.get("HI") + "\n")
                        .collect(Collectors.joining("", "FEM,EZ,HI\n", "")));
        List<JsonObject> got = Run.of("predict", model(), rows, "--quantile 0.9 --threshold 1 --json")
                .list();
        assertEquals(expected.size(), got.size());
        Map<String, String> renamed = Map.of("quantile", "quantile90", "pAbove", "pAbove1");
        for (int i = 0; i < got.size(); i++) {
            assertEquals(9, got.get(i).size());
            for (String key : got.get(i).keySet()) {
                assertClose(expected.get(i).get(renamed.getOrDefault(key, key)).getAsDouble(), got.get(i), key);
            }
        }
    }

    @Test
    void residualsAndCookDistances() {
        List<JsonObject> got = Run.of("residuals", model(), data, "--json").list();
        JsonArray residuals = reference.getAsJsonArray("gcsResiduals");
        assertEquals(residuals.size(), got.size());
        IntStream.range(0, got.size()).forEach(i -> assertClose(residuals.get(i).getAsDouble(), got.get(i), "gcs"));
        List<JsonObject> largest = got.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -row.get("cookDistance").getAsDouble()))
                .toList();
        List<JsonObject> expected = Run.objects(reference.get("largestOneStepCookDistances"));
        for (int rank = 0; rank < expected.size(); rank++) {
            double distance =
                    expected.get(rank).get("scoreTimesCovarianceTimesScore").getAsDouble();
            assertClose(distance, largest.get(rank), "cookDistance");
            assertClose(distance, got.get(expected.get(rank).get("obs").getAsInt() - 1), "cookDistance");
        }
    }

    @Test
    void sandwichErrorsAndProfileIntervals() {
        List<JsonObject> sandwich = Run.objects(
                Run.of("fit", data, MODEL, "--se sandwich --json").object().get("coefficients"));
        List<JsonObject> profile = Run.objects(
                Run.of("fit", data, MODEL, "--ci profile --json").object().get("coefficients"));
        JsonArray terms = reference.getAsJsonArray("terms");
        for (int j = 0; j < terms.size(); j++) {
            JsonObject row = sandwich.get(j);
            String name =
                    row.get("component").getAsString() + " " + row.get("term").getAsString();
            assertEquals(terms.get(j).getAsString(), name.replace("shape ", ""));
            assertClose(reference.getAsJsonArray("sandwichSe").get(j).getAsDouble(), row, "se");
            JsonArray interval = reference.getAsJsonArray("profile95").get(j).getAsJsonArray();
            assertEquals(
                    interval.get(0).getAsDouble(), profile.get(j).get("lower").getAsDouble(), 1e-4);
            assertEquals(
                    interval.get(1).getAsDouble(), profile.get(j).get("upper").getAsDouble(), 1e-4);
        }
    }

    @Test
    void boxplots() {
        JsonObject expected = reference.getAsJsonObject("adjustedBoxplot");
        String summary = "--response IU --limit 0.1 --json";
        assertClose(
                expected.get("medcouple").getAsDouble(),
                Run.of("summary", data, summary).list().get(0),
                "medcouple");
        List<JsonObject> boxes =
                Run.of("summary", data, summary, "--table boxplots").list();
        assertEquals(expected.get("ordinaryOutliers"), boxes.get(0).get("outliers"));
        assertEquals(expected.get("outliers"), boxes.get(1).get("outliers"));
        assertClose(expected.getAsJsonArray("fences").get(0).getAsDouble(), boxes.get(1), "lowerFence");
        assertClose(expected.getAsJsonArray("fences").get(1).getAsDouble(), boxes.get(1), "upperFence");
    }

    @Test
    void theComparisonPutsThePapersModelsOnOneScale() {
        List<JsonObject> ranking = Run.of(
                        "compare", data, MODEL, "--structure mixture,tobit --family bs,lognormal --json")
                .list();
        List<Double> expected = List.of(997.35, 999.38, 1036.34, 1043.92);
        IntStream.range(0, 4)
                .forEach(i ->
                        assertEquals(expected.get(i), ranking.get(i).get("aic").getAsDouble(), 0.005));
    }
}

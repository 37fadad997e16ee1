package org.bernoullibs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every reference fit, from an independent implementation in R. */
class ReferenceTest {

    @TestFactory
    List<DynamicTest> everyCaseAgrees() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : List.of("haiti", "real", "hard", "typed")) {
            Path file = Run.shared("reference/" + name + ".json");
            for (JsonObject one : Run.objects(JsonParser.parseString(Files.readString(file)))) {
                tests.add(dynamicTest(one.get("name").getAsString(), () -> check(file, one)));
            }
        }
        return tests;
    }

    private static List<String> strings(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static void check(Path file, JsonObject one) {
        JsonObject expected = one.getAsJsonObject("expect");
        Run run = Run.of("fit", file.resolveSibling(one.get("file").getAsString()), strings(one.get("args")), "--json");
        if (expected.has("refusal")) {
            run.refused(strings(expected.get("refusal")).toArray(String[]::new));
            return;
        }
        JsonObject fit = run.object();
        assertEquals(expected.get("rows"), fit.get("rows"));
        assertEquals(expected.get("nonDetects"), fit.get("nonDetects"));
        double logLik = fit.get("logLik").getAsDouble();
        double gap = logLik - expected.get("logLik").getAsDouble();
        boolean converged = fit.get("status").getAsString().equals("converged");
        if (!expected.get("interior").getAsBoolean()) {
            assertTrue(logLik >= expected.get("logLikAtLeast").getAsDouble(), () -> "logLik " + logLik);
            assertFalse(converged && Math.abs(gap) < 1e-3, "A boundary solution is called converged");
            return;
        }
        assertEquals(0, gap, 1e-4, "logLik");
        assertTrue(converged, "status");
        if (expected.has("coefficients")) {
            Run.objects(expected.get("coefficients")).forEach(want -> checkCoefficient(want, fit));
        }
    }

    private static void checkCoefficient(JsonObject want, JsonObject fit) {
        JsonObject got = Run.objects(fit.get("coefficients")).stream()
                .filter(row -> row.get("component").equals(want.get("component"))
                        && row.get("term").equals(want.get("term")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No coefficient " + want));
        double se = want.get("se").getAsDouble();
        assertEquals(want.get("estimate").getAsDouble(), got.get("estimate").getAsDouble(), 2e-3 * se, want::toString);
        assertEquals(se, got.get("se").getAsDouble(), 5e-3 * se, want::toString);
    }
}

package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Users' workflows rely on the nodes' factories, ports, settings keys and defaults, columns and flow variables. A line
 * of node-surface.txt may therefore be added, but never changed or removed.
 */
@ExtendWith(RealKnime.class)
class NodeSurfaceIT {
    private static final List<String> NODES = List.of(
            "Learner", "Predictor", "Residuals", "Simulator", "Simulator of a model", "Study", "Comparison", "Summary");

    @Test
    void isAsRecorded(Session knime) throws Exception {
        Set<String> actual = new TreeSet<>();
        try (Workflow workflow = knime.create(everyOutput()).execute()) {
            for (String node : NODES) {
                List<String> facts = new ArrayList<>(workflow.surface(node));
                JsonObject dialog =
                        JsonParser.parseString(workflow.dialog(node)).getAsJsonObject();
                JsonObject schema = dialog.getAsJsonObject("result").getAsJsonObject("schema");
                addChoices(schema.getAsJsonObject("properties").getAsJsonObject("model"), "setting ", facts);
                facts.forEach(fact -> actual.add(node.replace(" of a model", "") + ": " + fact));
            }
        }
        Path record = Checkout.root().resolve("testflows/src/test/resources/node-surface.txt");
        Path found = Files.write(Checkout.work().resolve("node-surface.txt"), actual);
        Set<String> recorded = new TreeSet<>(Files.readAllLines(record));

        assertEquals(List.of(), without(recorded, actual), "These promises are broken");
        assertEquals(List.of(), without(actual, recorded), "To promise these too, copy " + found + " to " + record);
    }

    private static List<String> without(Set<String> all, Set<String> others) {
        return all.stream().filter(fact -> !others.contains(fact)).toList();
    }

    /** The saved defaults show neither an enum's other values, nor the keys in a list that starts empty. */
    private static void addChoices(JsonObject schema, String prefix, List<String> facts) {
        schema.getAsJsonObject("properties").asMap().forEach((key, element) -> {
            JsonObject setting = element.getAsJsonObject();
            if (setting.has("properties")) {
                addChoices(setting, prefix + key + "/", facts);
            } else if (setting.has("items") && setting.getAsJsonObject("items").has("properties")) {
                addChoices(setting.getAsJsonObject("items"), prefix + key + "/*/", facts);
            } else if (setting.has("oneOf")) {
                for (JsonElement choice : setting.getAsJsonArray("oneOf")) {
                    facts.add(
                            prefix + key + " may be " + choice.getAsJsonObject().get("const"));
                }
            } else if (prefix.contains("*")) {
                facts.add(prefix + key + ": " + setting.get("type").getAsString());
            }
        });
    }

    /** Every optional column is switched on. */
    private static Flow everyOutput() {
        Flow flow = new Flow("surface");
        Node data = flow.add("Simulator", Nodes.SIMULATOR).set("shape", 0.1).set("truth", true);
        Node learner = flow.add("Learner", Nodes.LEARNER, data.out(0));
        Node predictor = flow.add("Predictor", Nodes.PREDICTOR, learner.out(0), data.out(0));
        List.of("pNonResponderGivenNonDetect", "pAbove", "responderMean", "meanGivenNonDetect", "quantile", "intervals")
                .forEach(option -> predictor.set(option, true));
        flow.add("Residuals", Nodes.RESIDUALS, learner.out(0), data.out(0)).set("replicates", 19);
        flow.add("Simulator of a model", Nodes.SIMULATOR, learner.out(0), data.out(0))
                .set("truth", true);
        flow.add("Study", Nodes.STUDY).set("sizes", "200").set("shapes", "0.1").set("replicates", 5);
        flow.add("Comparison", Nodes.COMPARISON, data.out(0));
        flow.add("Summary", Nodes.SUMMARY, data.out(0));
        return flow;
    }
}

package org.bernoullibs.testflows;

import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** One small workflow with all seven nodes, and a model that goes through a file. */
final class EveryNode {
    private static final String MODEL_FILE = "assay.model";

    static final List<Results.Output> TABLES = Stream.of(
                    Results.outputs("Summary", 0, 1, 2),
                    Results.outputs("Comparison", 1),
                    Results.outputs("Learner", 1, 2, 3, 4, 5),
                    Results.outputs("Predictor", 0),
                    Results.outputs("Predictor of the stored model", 0),
                    Results.outputs("Residuals", 0, 1, 2),
                    Results.outputs("Simulator", 0),
                    Results.outputs("Study", 0, 1))
            .flatMap(List::stream)
            .toList();

    static final List<String> NODES_WITH_VIEWS = List.of("Summary", "Comparison", "Learner", "Residuals", "Study");

    private EveryNode() {}

    static Flow flow(String name, long seed) {
        Flow flow = new Flow(name);
        Node data = Assay.simulate(120, seed, 0.5, 1.5).reader(flow, "Assay");
        Node learner = Assay.learner(flow, "Learner", data)
                .set("covariates/continuous", new String[] {"dose", "site"})
                .set("termTests", true);
        flow.add("Predictor", Nodes.PREDICTOR, learner.out(0), data.out(0))
                .set("pDetect", false)
                .set("intervals", true);
        flow.add("Residuals", Nodes.RESIDUALS, learner.out(0), data.out(0)).set("replicates", 99);
        flow.add("Summary", Nodes.SUMMARY, data.out(0))
                .set("response/column", "titre")
                .set("groupColumn", "site");
        Nodes.withCovariates(flow.add("Comparison", Nodes.COMPARISON, data.out(0)), "dose")
                .set("response/column", "titre")
                .set("structures", new String[] {"mixture", "tobit"})
                .set("families", new String[] {"bs", "lognormal"});
        flow.add("Simulator", Nodes.SIMULATOR).set("rows", 50L).set("seed", seed);
        flow.add("Study", Nodes.STUDY)
                .set("sizes", "300")
                .set("shapes", "0.1")
                .set("replicates", 20)
                .set("seed", seed);

        flow.nodes().stream()
                .filter(node -> NODES_WITH_VIEWS.contains(node.label()))
                .forEach(node -> node.set("plots/width", 400));

        Node writer = Nodes.modelWriter(flow, "Model Writer", MODEL_FILE, learner.out(0));
        Node reader = Nodes.modelReader(flow, "Model Reader", MODEL_FILE)
                .after(writer)
                .at(writer.column() + 1, writer.row());
        flow.add("Predictor of the stored model", Nodes.PREDICTOR, reader.out(0), data.out(0))
                .set("pDetect", false)
                .set("intervals", true);
        return flow;
    }
}

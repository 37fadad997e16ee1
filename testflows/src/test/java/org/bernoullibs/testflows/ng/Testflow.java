package org.bernoullibs.testflows.ng;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bernoullibs.testflows.Nodes;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** A workflow that judges itself, with the Testflow Configuration and Table Difference Checker of KNIME's framework. */
final class Testflow {
    private static final String CHECKERS = "org.knime.testing.internal.diffcheckers.";
    private static final String ANYTHING = "_!_.*_!_";

    /** What a column must hold: texts, or numbers within a distance. */
    record Expected(String column, double epsilon, List<?> cells) {
        static Expected texts(String column, String... cells) {
            return new Expected(column, Double.NaN, List.of(cells));
        }

        static Expected numbers(String column, double epsilon, double... cells) {
            return new Expected(column, epsilon, DoubleStream.of(cells).boxed().toList());
        }
    }

    private final Flow flow;
    private final Node configuration;
    private final List<String> failing = new ArrayList<>();
    private int warnings;
    private int errors;

    Testflow(String name) {
        flow = new Flow(name);
        configuration = flow.add("Expected messages", "org.knime.testing.node.config.TestConfigNodeFactory")
                .set("owner", "bernoulli-bs")
                .at(0, -1);
    }

    Flow flow() {
        return flow;
    }

    /** Has the runner execute the workflow once more, with every node streamed and, where it may be, distributed. */
    Testflow alsoStreamed() {
        configuration.set("streamingTest", true);
        return this;
    }

    /** Compares some columns of a table, named in the table's order. */
    Testflow expect(String what, Node.Port table, Expected... columns) {
        String file = "expected-" + what.toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv";
        flow.file(file, csv(columns));
        double row = flow.nodes().stream().mapToDouble(Node::row).max().orElseThrow() + 1;
        Node expected =
                Nodes.csvReader(flow, "Expected " + what, file).at(table.node().column(), row);
        Node actual = flow.add(
                        "Actual " + what,
                        "org.knime.base.node.preproc.filter.columnref.ColumnFilterRefNodeFactory",
                        table,
                        expected.out(0))
                .at(expected.column() + 1, row);
        Node checker = flow.add(
                "Compare " + what,
                "org.knime.testing.internal.nodes.differ.DifferenceCheckerNodeFactory",
                actual.out(0),
                expected.out(0));
        for (Expected column : columns) {
            String group = "columnConfig_" + column.column() + "/";
            boolean text = Double.isNaN(column.epsilon());
            checker.put(
                            group + "checkerFactory",
                            CHECKERS + (text ? "EqualityChecker" : "EpsilonNumberChecker") + "$Factory")
                    .put(group + "internals/ignoreColumnProperties", true)
                    .put(group + "internals/ignoreDomain", true);
            if (!text) {
                checker.put(group + "internals/epsilon", column.epsilon());
            }
        }
        return this;
    }

    /** The node executes, with a warning that holds these words in this order. */
    Testflow warns(Node node, String... words) {
        require("requiredNodeWarnings", warnings++, node, words);
        return this;
    }

    /** The node stays red: KNIME shows a refusal at configure time as a warning. */
    Testflow refuses(Node node, String... words) {
        return warns(node, words).doesNotExecute(node);
    }

    /** The node fails while it executes. */
    Testflow fails(Node node, String... words) {
        require("requiredNodeErrors", errors++, node, words);
        return doesNotExecute(node);
    }

    private Testflow doesNotExecute(Node node) {
        failing.add(Integer.toString(node.id()));
        configuration.set("failingNodes", failing.toArray(String[]::new));
        return this;
    }

    private void require(String group, int index, Node node, String... words) {
        configuration
                .put(group + "/nodeID_" + index, Integer.toString(node.id()))
                .put(group + "/message_" + index, ANYTHING + String.join(ANYTHING, words) + ANYTHING)
                .set(group + "/count", index + 1);
    }

    private static String csv(Expected... columns) {
        StringBuilder text =
                new StringBuilder(Stream.of(columns).map(Expected::column).collect(Collectors.joining(",", "", "\n")));
        for (int i = 0; i < columns[0].cells().size(); i++) {
            int row = i;
            text.append(Stream.of(columns)
                    .map(column -> column.cells().get(row).toString())
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return text.toString();
    }
}

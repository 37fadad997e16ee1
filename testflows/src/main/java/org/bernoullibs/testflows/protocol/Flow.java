package org.bernoullibs.testflows.protocol;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The plan of a workflow, which KNIME builds and saves. Positions are in columns and rows of a grid of nodes. */
public final class Flow implements Serializable {
    /** An annotation of the workflow, in KNIME's HTML, that covers some cells of the grid. */
    public record Note(String html, double column, double row, double columns, double rows) implements Serializable {}

    private final String name;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final Map<String, Serializable> variables = new LinkedHashMap<>();
    private final Map<String, String> files = new LinkedHashMap<>();

    public Flow(String name) {
        this.name = name;
    }

    /**
     * Adds a node to the right of its inputs, which go to its ports in order.
     *
     * @param label the text under the node, by which tests find it
     */
    public Node add(String label, String factory, Node.Port... inputs) {
        if (nodes.stream().anyMatch(node -> node.label().equals(label))) {
            throw new IllegalArgumentException("Two nodes are labelled " + label);
        }
        Node node = new Node(nodes.size() + 1, label, factory);
        double column = 0;
        for (int i = 0; i < inputs.length; i++) {
            node.input(i, inputs[i]);
            column = Math.max(column, inputs[i].node().column() + 1);
        }
        double row = inputs.length == 0 ? 0 : inputs[0].node().row();
        while (isTaken(column, row)) {
            row++;
        }
        nodes.add(node.at(column, row));
        return node;
    }

    private boolean isTaken(double column, double row) {
        return nodes.stream().anyMatch(node -> Math.abs(node.column() - column) < 1 && Math.abs(node.row() - row) < 1);
    }

    public Flow note(String html, double column, double row, double columns, double rows) {
        notes.add(new Note(html, column, row, columns, rows));
        return this;
    }

    /** Adds a workflow variable: a string, an integer or a double. */
    public Flow variable(String variable, Serializable value) {
        variables.put(variable, value);
        return this;
    }

    /** Puts a text file into the workflow's data area. */
    public Flow file(String file, String text) {
        files.put(file, text);
        return this;
    }

    public String name() {
        return name;
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public List<Note> notes() {
        return Collections.unmodifiableList(notes);
    }

    public Map<String, Serializable> variables() {
        return Collections.unmodifiableMap(variables);
    }

    public Map<String, String> files() {
        return Collections.unmodifiableMap(files);
    }

    @Override
    public String toString() {
        return name;
    }
}

package org.bernoullibs.testflows.protocol;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node of a {@link Flow}. Its settings are its defaults with some changes, each named by a path such as "a/b". */
public final class Node implements Serializable {
    /** The number of the flow-variable port. The others count from 0, as in a node model. */
    public static final int VARIABLES = -1;

    /** An output port. */
    public record Port(Node node, int number) implements Serializable {}

    /** A port that is added to one of the node's optional or extendable groups. */
    public record ExtraPort(String group, String portObjectClass) implements Serializable {}

    private final int id;
    private final String label;
    private final String factory;
    private final Map<Integer, Port> inputs = new LinkedHashMap<>();
    private final List<ExtraPort> extraPorts = new ArrayList<>();
    private final List<Setting> settings = new ArrayList<>();
    private final Map<String, String> variableBySetting = new LinkedHashMap<>();
    private double column;
    private double row;

    Node(int id, String label, String factory) {
        this.id = id;
        this.label = label;
        this.factory = factory;
    }

    public Port out(int number) {
        return new Port(this, number);
    }

    public Node input(int number, Port source) {
        inputs.put(number, source);
        return this;
    }

    /** Connects the flow-variable ports, so that this node waits for the other and sees its variables. */
    public Node after(Node other) {
        return input(VARIABLES, other.out(VARIABLES));
    }

    public Node withPort(String group, String portObjectClass) {
        extraPorts.add(new ExtraPort(group, portObjectClass));
        return this;
    }

    /** Changes a setting. A path that the defaults lack is an error, so that a renamed key cannot go unnoticed. */
    public Node set(String path, Serializable value) {
        settings.add(new Setting(path, value, false));
        return this;
    }

    /** Adds a setting that the defaults lack. */
    public Node put(String path, Serializable value) {
        settings.add(new Setting(path, value, true));
        return this;
    }

    /** Lets a flow variable control a setting. */
    public Node control(String path, String variable) {
        variableBySetting.put(path, variable);
        return this;
    }

    public Node at(double newColumn, double newRow) {
        column = newColumn;
        row = newRow;
        return this;
    }

    public int id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String factory() {
        return factory;
    }

    public Map<Integer, Port> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    public List<ExtraPort> extraPorts() {
        return Collections.unmodifiableList(extraPorts);
    }

    public List<Setting> settings() {
        return Collections.unmodifiableList(settings);
    }

    public Map<String, String> variableBySetting() {
        return Collections.unmodifiableMap(variableBySetting);
    }

    public double column() {
        return column;
    }

    public double row() {
        return row;
    }
}

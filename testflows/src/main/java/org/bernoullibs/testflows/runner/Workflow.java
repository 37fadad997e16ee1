package org.bernoullibs.testflows.runner;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bernoullibs.testflows.protocol.Cancelled;
import org.bernoullibs.testflows.protocol.Driver;
import org.bernoullibs.testflows.protocol.Measured;
import org.bernoullibs.testflows.protocol.NodeState;
import org.bernoullibs.testflows.protocol.Setting;
import org.bernoullibs.testflows.protocol.Stopped;
import org.bernoullibs.testflows.protocol.Streamed;
import org.bernoullibs.testflows.protocol.Table;

/** A workflow that is open in a {@link Session}. Nodes are named by their labels, and ports count from 0. */
public final class Workflow implements AutoCloseable {
    /** The version that exported files name as their writer: the oldest that the extension supports. */
    public static final String OLDEST_KNIME = "5.8.0";

    private final Driver driver;
    private final Path folder;
    private final String id;

    Workflow(Driver driver, Path folder) {
        this.driver = driver;
        this.folder = folder;
        id = folder.toString();
    }

    public Path folder() {
        return folder;
    }

    /** Executes every node, and fails unless all turn green. */
    public Workflow execute() throws Exception {
        return tryToExecute().requireExecuted();
    }

    public Workflow tryToExecute() throws Exception {
        driver.execute(List.of(id));
        return this;
    }

    public Workflow requireExecuted() {
        String unexecuted = states().entrySet().stream()
                .filter(node -> node.getValue().light() != NodeState.Light.EXECUTED)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
        if (!unexecuted.isEmpty()) {
            throw new AssertionError("Not executed in " + folder + ":\n" + unexecuted);
        }
        return this;
    }

    public Workflow reset() {
        driver.reset(id);
        return this;
    }

    public Workflow reset(String node) {
        driver.resetFrom(id, node);
        return this;
    }

    /** Changes a setting, as a dialog's OK button does. */
    public Workflow set(String node, String path, Serializable value) throws Exception {
        driver.change(id, node, List.of(new Setting(path, value, false)));
        return this;
    }

    public Workflow copy(String node, String labelOfCopy) {
        driver.copy(id, node, labelOfCopy);
        return this;
    }

    /** Saves the workflow with whatever results it has, and writes it as a file that KNIME can import. */
    public Path export(Path knwf) throws Exception {
        driver.save(id);
        markAsOldest();
        Folders.zip(folder, knwf, folder.getFileName().toString());
        return knwf;
    }

    /** KNIME refuses a workflow from a later build than its own, even from one of the same version. */
    private void markAsOldest() throws IOException {
        for (Path file : Folders.filesIn(folder)) {
            if (file.endsWith("workflow.knime")) {
                String saved = Files.readString(file);
                Files.writeString(
                        file,
                        saved.replaceFirst("(?<=key=\"created_by\" type=\"xstring\" value=\")[^\"]*", OLDEST_KNIME));
            }
        }
    }

    public Map<String, NodeState> states() {
        return driver.states(id);
    }

    public NodeState state(String node) {
        return Objects.requireNonNull(states().get(node), node);
    }

    public Map<String, String> settings(String node) throws Exception {
        return driver.settings(id, node);
    }

    public Table table(String node, int port) {
        return driver.table(id, node, port);
    }

    public byte[] image(String node, int port) {
        return driver.image(id, node, port);
    }

    public Map<String, Object> variables(String node) {
        return driver.variables(id, node);
    }

    public String view(String node) throws Exception {
        return driver.view(id, node);
    }

    public String dialog(String node) {
        return driver.dialog(id, node);
    }

    public String portView(String node, int port) throws Exception {
        return driver.portView(id, node, port);
    }

    public List<String> surface(String node) throws Exception {
        return driver.surface(id, node);
    }

    public Streamed stream(String node, int parts) throws Exception {
        return driver.stream(id, node, parts);
    }

    public Cancelled cancel(String node, int threadLimit) throws Exception {
        return driver.cancel(id, node, threadLimit);
    }

    public Measured time(String node) throws Exception {
        return driver.time(id, node);
    }

    public long peakHeap(String node) throws Exception {
        return driver.peakHeap(id, node);
    }

    public Stopped cancelAfter(String node, double seconds) throws Exception {
        return driver.cancelAfter(id, node, seconds);
    }

    @Override
    public void close() {
        driver.close(id);
    }
}

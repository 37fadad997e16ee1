package org.bernoullibs.testflows.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What a test can ask of a running KNIME. A workflow is named by its folder, and a node by its label. */
public interface Driver {
    /** One call on its way into KNIME. */
    record Call(String method, Object[] arguments) implements Serializable {}

    /** The answer to a call that threw. It is text, since the test cannot load KNIME's exception classes. */
    record Failure(String stackTrace) implements Serializable {}

    /** Returns the Java version, locale and time zone in force, and the file that our bundle was loaded from. */
    Map<String, String> environment();

    /** Builds and saves a workflow, and leaves it open. */
    void create(String folder, Flow flow) throws Exception;

    /** Opens a saved workflow, and returns KNIME's complaints about it, if any. */
    String open(String folder) throws Exception;

    void save(String folder) throws Exception;

    void close(String folder);

    /** Starts all the workflows, then waits for them. */
    void execute(List<String> folders) throws Exception;

    void reset(String folder);

    /** Resets a node and those that follow it. */
    void resetFrom(String folder, String node);

    void change(String folder, String node, List<Setting> settings) throws Exception;

    /** Copies and pastes a node, with the same inputs. */
    void copy(String folder, String node, String labelOfCopy);

    Map<String, NodeState> states(String folder);

    /** Returns the node's settings by path. */
    Map<String, String> settings(String folder, String node) throws Exception;

    Table table(String folder, String node, int port);

    byte[] image(String folder, String node, int port);

    /** Returns the flow variables that leave the node: numbers and booleans as they are, the others as text. */
    Map<String, Object> variables(String folder, String node);

    /** Returns the HTML of the node's view. */
    String view(String folder, String node) throws Exception;

    /** Returns the JSON from which the browser draws the node's dialog. */
    String dialog(String folder, String node);

    /** Returns the HTML of an output port's view in the modern interface. */
    String portView(String folder, String node, int port) throws Exception;

    /** Lists an executed node's factory, ports, columns, flow variables and default settings, one a line. */
    List<String> surface(String folder, String node) throws Exception;

    /** Streams the table through an executed predictor again, in parts. */
    Streamed stream(String folder, String node, int parts) throws Exception;

    /** Executes a long-running node under this limit on KNIME's threads, and cancels it. */
    Cancelled cancel(String folder, String node, int threadLimit) throws Exception;

    /** Executes the node afresh, and times it alone. */
    Measured time(String folder, String node) throws Exception;

    /** Executes the node afresh, and returns the most bytes of heap that were seen to be in use. */
    long peakHeap(String folder, String node) throws Exception;

    /** Executes the node afresh, and cancels it after so many seconds. */
    Stopped cancelAfter(String folder, String node, double seconds) throws Exception;
}

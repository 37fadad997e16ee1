package org.bernoullibs.testflows.driver;

import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import org.bernoullibs.testflows.protocol.Cancelled;
import org.bernoullibs.testflows.protocol.Driver;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Measured;
import org.bernoullibs.testflows.protocol.NodeState;
import org.bernoullibs.testflows.protocol.Setting;
import org.bernoullibs.testflows.protocol.Stopped;
import org.bernoullibs.testflows.protocol.Streamed;
import org.bernoullibs.testflows.protocol.Table;
import org.eclipse.core.runtime.Platform;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Does with KNIME's workflow manager what its user interface would. */
final class WorkflowDriver implements Driver {
    private static final int PATIENCE_MINUTES = 10;

    private final Map<String, WorkflowManager> workflows = new HashMap<>();

    @Override
    public Map<String, String> environment() {
        return Map.of(
                "java", Integer.toString(Runtime.version().feature()),
                "locale", Locale.getDefault().toLanguageTag(),
                "timeZone", TimeZone.getDefault().getID(),
                "bundle", Platform.getBundle("org.bernoullibs.knime").getLocation());
    }

    @Override
    public void create(String folder, Flow flow) throws Exception {
        WorkflowManager workflow =
                WorkflowManager.ROOT.createAndAddProject(flow.name(), new WorkflowCreationHelper(context(folder)));
        workflows.put(folder, workflow);
        WorkflowBuilder.build(flow, workflow);
        save(folder);
    }

    @Override
    public String open(String folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                new File(folder), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        workflows.put(folder, result.getWorkflowManager());
        return result.getType() == LoadResultEntryType.Ok
                ? ""
                : result.getFilteredError("", LoadResultEntryType.Warning);
    }

    private static WorkflowContextV2 context(String folder) {
        Path path = Path.of(folder);
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withCurrentUserAsUserId()
                        .withLocalWorkflowPath(path)
                        .withMountpoint("LOCAL", path.getParent()))
                .withLocalLocation()
                .build();
    }

    @Override
    public void save(String folder) throws Exception {
        workflow(folder).save(new File(folder), new ExecutionMonitor(), true);
    }

    @Override
    public void close(String folder) {
        WorkflowManager.ROOT.removeProject(workflow(folder).getID());
        workflows.remove(folder);
    }

    @Override
    public void execute(List<String> folders) throws InterruptedException {
        folders.forEach(folder -> workflow(folder).executeAll());
        for (String folder : folders) {
            if (!workflow(folder).waitWhileInExecution(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new IllegalStateException("Still executing: " + states(folder));
            }
        }
    }

    @Override
    public void reset(String folder) {
        workflow(folder).resetAndConfigureAll();
    }

    @Override
    public void resetFrom(String folder, String node) {
        workflow(folder).resetAndConfigureNode(node(folder, node).getID());
    }

    @Override
    public void change(String folder, String node, List<Setting> settings) throws Exception {
        SettingsEditor.change(node(folder, node), settings, Map.of());
    }

    @Override
    public void copy(String folder, String node, String labelOfCopy) {
        WorkflowManager workflow = workflow(folder);
        NodeID original = node(folder, node).getID();
        WorkflowCopyContent selection =
                WorkflowCopyContent.builder().setNodeIDs(original).build();
        NodeID copy = workflow.copyFromAndPasteHere(workflow, selection).getNodeIDs()[0];
        WorkflowBuilder.label(workflow.getNodeContainer(copy), labelOfCopy);
        for (ConnectionContainer input : workflow.getIncomingConnectionsFor(original)) {
            workflow.addConnection(input.getSource(), input.getSourcePort(), copy, input.getDestPort());
        }
    }

    @Override
    public Map<String, NodeState> states(String folder) {
        Map<String, NodeState> states = new LinkedHashMap<>();
        for (NodeContainer node : workflow(folder).getNodeContainers()) {
            states.put(node.getNodeAnnotation().getText(), Copies.state(node));
        }
        return states;
    }

    @Override
    public Map<String, String> settings(String folder, String node) throws Exception {
        return SettingsEditor.read(node(folder, node));
    }

    @Override
    public Table table(String folder, String node, int port) {
        return Copies.table((BufferedDataTable) output(folder, node, port));
    }

    @Override
    public byte[] image(String folder, String node, int port) {
        ImagePortObject image = (ImagePortObject) output(folder, node, port);
        return ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray();
    }

    @Override
    public Map<String, Object> variables(String folder, String node) {
        return Copies.variables(node(folder, node));
    }

    @Override
    public String view(String folder, String node) throws Exception {
        try (InputStream page = NodeViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodeWrapper.of(node(folder, node)))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public String dialog(String folder, String node) {
        return NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(node(folder, node)));
    }

    @Override
    public String portView(String folder, String node, int port) throws Exception {
        try (InputStream page = PortViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodePortWrapper.of(node(folder, node), WorkflowBuilder.portIndex(port), 0))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public List<String> surface(String folder, String node) throws Exception {
        return Surface.of((NativeNodeContainer) node(folder, node));
    }

    @Override
    public Streamed stream(String folder, String node, int parts) throws Exception {
        return Executions.stream((NativeNodeContainer) node(folder, node), parts);
    }

    @Override
    public Cancelled cancel(String folder, String node, int threadLimit) throws Exception {
        return Executions.cancel((NativeNodeContainer) node(folder, node), threadLimit);
    }

    @Override
    public Measured time(String folder, String node) throws Exception {
        return Measurements.time(node(folder, node));
    }

    @Override
    public long peakHeap(String folder, String node) throws Exception {
        return Measurements.peakHeap(node(folder, node));
    }

    @Override
    public Stopped cancelAfter(String folder, String node, double seconds) throws Exception {
        return Measurements.cancelAfter(node(folder, node), seconds);
    }

    private PortObject output(String folder, String label, int port) {
        NodeContainer node = node(folder, label);
        return Objects.requireNonNull(
                node.getOutPort(WorkflowBuilder.portIndex(port)).getPortObject(),
                () -> label + " has no output: " + Copies.state(node));
    }

    private NodeContainer node(String folder, String label) {
        return workflow(folder).getNodeContainers().stream()
                .filter(node -> label.equals(node.getNodeAnnotation().getText()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "No node " + label + " among " + states(folder).keySet()));
    }

    private WorkflowManager workflow(String folder) {
        return Objects.requireNonNull(workflows.get(folder), () -> "Not open: " + folder);
    }
}

package org.bernoullibs.testflows.driver;

import java.util.concurrent.TimeUnit;
import org.bernoullibs.testflows.protocol.Cancelled;
import org.bernoullibs.testflows.protocol.Streamed;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.BufferedDataTableRowOutput;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.streamable.StreamableOperatorInternals;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.ThreadPool;

/** Runs a node in the unusual ways: streamed in parts, and cancelled. */
final class Executions {
    private static final int PATIENCE_SECONDS = 120;
    private static final int WATCHES = 100;
    private static final int MILLIS_BETWEEN_WATCHES = 10;

    private Executions() {}

    /** Makes the calls of a distributing executor on a node with a model and a table in, and a table out. */
    static Streamed stream(NativeNodeContainer node, int parts) throws Exception {
        PortObject model = input(node, 0);
        BufferedDataTable table = (BufferedDataTable) input(node, 1);
        PortObjectSpec[] specs = {model.getSpec(), table.getSpec()};
        NodeModel nodeModel = node.getNodeModel();
        NodeContext.pushContext(node);
        try {
            ExecutionContext exec = node.createExecutionContext();
            node.initLocalFileStoreHandler();
            StreamableOperatorInternals[] internals = new StreamableOperatorInternals[parts];
            BufferedDataTable[] outputs = new BufferedDataTable[parts];
            for (int part = 0; part < parts; part++) {
                StreamableOperator operator = nodeModel.createStreamableOperator(new PartitionInfo(part, parts), specs);
                BufferedDataTableRowOutput output =
                        new BufferedDataTableRowOutput(exec.createDataContainer((DataTableSpec) node.getOutputSpec(1)));
                PortInput rows = new DataTableRowInput(slice(table, part, parts, exec));
                operator.runFinal(new PortInput[] {new PortObjectInput(model), rows}, new PortOutput[] {output}, exec);
                internals[part] = operator.saveInternals();
                outputs[part] = output.getDataTable();
            }
            nodeModel.finishStreamableExecution(
                    nodeModel.createMergeOperator().mergeFinal(internals), exec, new PortOutput[1]);
            return new Streamed(
                    Copies.table(exec.createConcatenateTable(exec, outputs)),
                    Copies.state(node).warning());
        } finally {
            NodeContext.removeLastContext();
        }
    }

    private static PortObject input(NativeNodeContainer node, int port) {
        WorkflowManager workflow = node.getParent();
        ConnectionContainer wire = workflow.getIncomingConnectionFor(node.getID(), WorkflowBuilder.portIndex(port));
        return workflow.getNodeContainer(wire.getSource())
                .getOutPort(wire.getSourcePort())
                .getPortObject();
    }

    private static BufferedDataTable slice(BufferedDataTable table, int part, int parts, ExecutionContext exec) {
        BufferedDataContainer slice = exec.createDataContainer(table.getSpec());
        long index = 0;
        for (DataRow row : table) {
            if (index++ * parts / table.size() == part) {
                slice.addRowToTable(row);
            }
        }
        slice.close();
        return slice.getTable();
    }

    /** Executes the node under a thread limit, watches it work for a second, and cancels it. */
    static Cancelled cancel(NativeNodeContainer node, int threadLimit) throws InterruptedException {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        WorkflowManager workflow = node.getParent();
        workflow.executePredecessorsAndWait(node.getID());
        int usualLimit = pool.getMaxThreads();
        pool.setMaxThreads(threadLimit);
        try {
            workflow.executeUpToHere(node.getID());
            long mostWorkers = 0;
            for (int watch = 0; watch < WATCHES; watch++) {
                Thread.sleep(MILLIS_BETWEEN_WATCHES);
                mostWorkers = Math.max(mostWorkers, workers());
            }
            long start = System.nanoTime();
            workflow.cancelExecution(node);
            if (!workflow.waitWhileInExecution(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException(node.getName() + " does not stop");
            }
            long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            return new Cancelled(mostWorkers, workers(), placesTaken(pool), millis);
        } finally {
            pool.setMaxThreads(usualLimit);
        }
    }

    private static long workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("Bernoulli/BS"))
                .count();
    }

    /** A pool thread gives up its place only just after its node has reported its end. */
    private static int placesTaken(ThreadPool pool) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (pool.getRunningThreads() > 0 && System.nanoTime() < deadline) {
            Thread.sleep(MILLIS_BETWEEN_WATCHES);
        }
        return pool.getRunningThreads();
    }
}

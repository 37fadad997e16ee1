package org.bernoullibs.testflows.driver;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Measured;
import org.bernoullibs.testflows.protocol.Stopped;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** Executes one node afresh, on inputs that are ready, and measures its time, its heap or its cancellation. */
final class Measurements {
    private static final int PATIENCE_MINUTES = 10;
    private static final int MILLIS_BETWEEN_COLLECTIONS = 500;
    private static final int MILLIS_OF_GRACE = 100;
    private static final double NANOS = 1e9;
    private static final Duration IDLE_STRETCH = Duration.ofMillis(200);
    private static final int MOST_STRETCHES = 100;

    private Measurements() {}

    static Measured time(NodeContainer node) throws InterruptedException {
        WorkflowManager workflow = prepare(node);
        Duration cpu = cpu();
        long start = System.nanoTime();
        workflow.executeUpToHere(node.getID());
        await(node);
        Measured measured = new Measured(secondsSince(start), cpu().minus(cpu).toNanos() / NANOS);
        requireExecuted(node);
        return measured;
    }

    /** The most bytes that survived any of the full collections which are forced while the node runs. */
    static long peakHeap(NodeContainer node) throws InterruptedException {
        WorkflowManager workflow = prepare(node);
        workflow.executeUpToHere(node.getID());
        long peak = 0;
        boolean ended;
        do {
            ended = workflow.waitWhileInExecution(MILLIS_BETWEEN_COLLECTIONS, TimeUnit.MILLISECONDS);
            System.gc();
            peak = Math.max(peak, survivingBytes());
        } while (!ended);
        requireExecuted(node);
        return peak;
    }

    static Stopped cancelAfter(NodeContainer node, double seconds) throws InterruptedException {
        WorkflowManager workflow = prepare(node);
        workflow.executeUpToHere(node.getID());
        TimeUnit.NANOSECONDS.sleep((long) (seconds * NANOS));
        String activity = Objects.requireNonNullElse(node.getProgressMonitor().getMessage(), "");
        boolean atWork = node.getNodeContainerState().isExecutionInProgress();
        long start = System.nanoTime();
        workflow.cancelExecution(node);
        await(node);
        double taken = secondsSince(start);
        // A thread of KNIME's pool leaves our code only just after the node has reported its end.
        Thread.sleep(MILLIS_OF_GRACE);
        return new Stopped(atWork, activity, taken, ourThreads());
    }

    /** Waits for quiet too: KNIME writes a table to disk after its node has ended, which the next must not pay for. */
    private static WorkflowManager prepare(NodeContainer node) throws InterruptedException {
        WorkflowManager workflow = node.getParent();
        workflow.resetAndConfigureNode(node.getID());
        workflow.executePredecessorsAndWait(node.getID());
        System.gc();
        for (int stretch = 0; stretch < MOST_STRETCHES; stretch++) {
            Duration before = cpu();
            Thread.sleep(IDLE_STRETCH.toMillis());
            if (cpu().minus(before).compareTo(IDLE_STRETCH.dividedBy(10)) <= 0) {
                break;
            }
        }
        return workflow;
    }

    private static void await(NodeContainer node) throws InterruptedException {
        if (!node.getParent().waitWhileInExecution(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            throw new IllegalStateException(node.getName() + " does not stop");
        }
    }

    private static void requireExecuted(NodeContainer node) {
        if (!node.getNodeContainerState().isExecuted()) {
            throw new IllegalStateException(node.getName() + " did not execute: " + Copies.state(node));
        }
    }

    /** The heap's current use would also count what the node has allocated since the collection. */
    private static long survivingBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static long ourThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().startsWith("Bernoulli/BS")
                        || Stream.of(thread.getValue())
                                .anyMatch(frame ->
                                        frame.getClassName().matches("org\\.bernoullibs\\.(core|report|knime)\\..*")))
                .count();
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / NANOS;
    }
}

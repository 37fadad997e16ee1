package org.bernoullibs.knime.node;

import java.util.concurrent.CountDownLatch;
import org.bernoullibs.core.run.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;

/**
 * Passes progress and cancellation between core and a running node, and keeps core within KNIME's thread limit.
 *
 * <p>Core starts and ends its own threads, which KNIME's pool cannot count. So for each thread that core is allowed
 * beyond the node's own, an idle task holds a free place in the pool until this monitor is closed.
 */
final class KnimeMonitor implements Monitor, AutoCloseable {

    private final ExecutionMonitor exec;
    private final CountDownLatch closed = new CountDownLatch(1);
    private int threads;

    KnimeMonitor(ExecutionMonitor exec) {
        this.exec = exec;
    }

    @Override
    public synchronized int threads() {
        if (threads == 0) {
            int processors = Runtime.getRuntime().availableProcessors();
            threads = 1;
            while (threads < processors && holdPlace()) {
                threads++;
            }
        }
        return threads;
    }

    private boolean holdPlace() {
        return KNIMEConstants.GLOBAL_THREAD_POOL.trySubmit(() -> {
                    closed.await();
                    return true;
                })
                != null;
    }

    @Override
    public void progress(double fraction, String activity) {
        exec.setProgress(fraction, activity);
    }

    @Override
    public boolean isCancelled() {
        try {
            exec.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}

package org.bernoullibs.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the caller's thread and as many more as its monitor allows. The threads live for one call,
 * so none outlasts a cancelled or failed job, and two jobs in one JVM share nothing.
 */
public final class Parallel {
    private final int count;
    private final Monitor monitor;
    private final AtomicInteger next = new AtomicInteger();
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Parallel(int count, Monitor monitor) {
        this.count = count;
        this.monitor = monitor;
    }

    /** Runs tasks 0 to count - 1, in any order. Where several fail, the lowest one's exception is thrown. */
    public static void forEach(int count, Monitor monitor, IntConsumer task) {
        forEachWithWorker(count, monitor, () -> task);
    }

    /** As {@link #forEach}, but each thread makes a worker of its own, which may keep scratch space. */
    public static void forEachWithWorker(int count, Monitor monitor, Supplier<IntConsumer> workers) {
        new Parallel(count, monitor).run(workers);
    }

    private void run(Supplier<IntConsumer> workers) {
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(count, monitor.threads()); i++) {
                Thread helper = new Thread(() -> work(workers), "Bernoulli/BS worker");
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            work(workers);
        } finally {
            next.set(count);
            helpers.forEach(Parallel::await);
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void work(Supplier<IntConsumer> workers) {
        int task = -1;
        try {
            IntConsumer worker = workers.get();
            for (task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                monitor.checkCancelled();
                worker.accept(task);
            }
        } catch (RuntimeException | Error thrown) {
            fail(task, thrown);
        }
    }

    private synchronized void fail(int task, Throwable thrown) {
        next.set(count);
        if (task < failedTask) {
            failedTask = task;
            failure = thrown;
        }
    }

    /** KNIME interrupts a cancelled node's thread; the helpers must still be gone before it returns. */
    private static void await(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.bernoullibs.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class ParallelTest {

    @Test
    void runsEachTaskOnceWithinTheAllowanceAndLeavesNoThread() {
        AtomicIntegerArray runs = new AtomicIntegerArray(1000);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Parallel.forEach(runs.length(), Monitor.silent(3), task -> {
            runs.incrementAndGet(task);
            threads.add(Thread.currentThread());
        });
        for (int task = 0; task < runs.length(); task++) {
            assertEquals(1, runs.get(task));
        }
        assertTrue(threads.size() <= 3);
        threads.remove(Thread.currentThread());
        assertTrue(threads.stream().noneMatch(Thread::isAlive));
    }

    @Test
    void throwsTheLowestTasksFailure() {
        IllegalStateException thrown = assertThrows(
                IllegalStateException.class,
                () -> Parallel.forEach(100, Monitor.silent(4), task -> {
                    if (task >= 17) {
                        throw new IllegalStateException("task " + task);
                    }
                }));
        assertEquals("task 17", thrown.getMessage());
    }
}

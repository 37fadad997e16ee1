package org.knime.core.util;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;

/** Declares what the plugin needs of ThreadPool, for the compiler only. */
public class ThreadPool {
    ThreadPool() {}

    public <T> Future<T> trySubmit(Callable<T> task) {
        throw new UnsupportedOperationException();
    }
}

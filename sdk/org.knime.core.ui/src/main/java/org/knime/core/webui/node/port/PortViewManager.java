package org.knime.core.webui.node.port;

import java.util.List;

/** Declares what the plugin needs of PortViewManager, for the compiler only. */
public final class PortViewManager {
    PortViewManager() {}

    public static void registerPortViews(
            String className,
            List<PortViewDescriptor> views,
            List<Integer> whenConfigured,
            List<Integer> whenExecuted) {
        throw new UnsupportedOperationException();
    }

    /** Declares PortViewDescriptor. */
    public record PortViewDescriptor(String label, Object viewFactory) {}
}

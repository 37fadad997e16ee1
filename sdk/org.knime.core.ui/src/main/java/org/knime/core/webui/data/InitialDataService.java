package org.knime.core.webui.data;

/** Declares what the plugin needs of InitialDataService, for the compiler only. */
public final class InitialDataService<D> {
    InitialDataService() {}
}

package org.knime.core.webui.data;

/** Declares what the plugin needs of ApplyDataService, for the compiler only. */
public final class ApplyDataService<D> {
    ApplyDataService() {}
}

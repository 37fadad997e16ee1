package org.knime.core.webui.data;

/** Declares what the plugin needs of RpcDataService, for the compiler only. */
public final class RpcDataService {
    RpcDataService() {}
}

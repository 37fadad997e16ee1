package org.knime.core.webui.data;

import java.util.Optional;

/** Declares what the plugin needs of DataServiceProvider, for the compiler only. */
public interface DataServiceProvider {
    <D> Optional<InitialDataService<D>> createInitialDataService();

    Optional<RpcDataService> createRpcDataService();

    <D> Optional<ApplyDataService<D>> createApplyDataService();
}

package org.knime.core.webui.node.port;

import java.util.Optional;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.page.Page;

/** Declares what the plugin needs of PortView, for the compiler only. */
public interface PortView {
    Page getPage();

    <D> Optional<InitialDataService<D>> createInitialDataService();

    Optional<RpcDataService> createRpcDataService();
}

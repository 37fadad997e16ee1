package org.bernoullibs.knime.webui;

import java.util.Optional;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.page.Page;

/** What the views of nodes and of ports share: a finished page, which asks KNIME for no data. */
abstract class HtmlPage {

    private final PageSource source;

    HtmlPage(PageSource source) {
        this.source = source;
    }

    public final Page getPage() {
        Page.StringSupplier html = source::page;
        return Page.create().fromString(html).relativePath("index.html");
    }

    public final <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    public final Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }
}

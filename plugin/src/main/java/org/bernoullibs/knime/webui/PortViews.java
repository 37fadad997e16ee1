package org.bernoullibs.knime.webui;

import java.util.List;
import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;

/** Gives a port type a view in the modern interface, which has no extension point for that. */
public final class PortViews {

    private PortViews() {}

    /** The view shows once the port is filled. Registering a type again replaces its view. */
    public static <T extends PortObject> void register(Class<T> type, String label, Function<T, String> page) {
        PortViewFactory<T> factory = object -> new HtmlPortView(() -> page.apply(object));
        PortViewManager.registerPortViews(
                type.getName(), List.of(new PortViewDescriptor(label, factory)), List.of(), List.of(0));
    }

    @SuppressWarnings("unchecked") // PortView's own createApplyDataService overrides a generic method with a wildcard
    private static final class HtmlPortView extends HtmlPage implements PortView {
        HtmlPortView(PageSource source) {
            super(source);
        }
    }
}

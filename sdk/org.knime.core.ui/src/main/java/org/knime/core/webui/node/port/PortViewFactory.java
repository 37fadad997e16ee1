package org.knime.core.webui.node.port;

import org.knime.core.node.port.PortObject;

/** Declares what the plugin needs of PortViewFactory, for the compiler only. */
public interface PortViewFactory<T extends PortObject> {
    PortView createPortView(T object);
}

package org.bernoullibs.knime.webui;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;

/**
 * One port of a node.
 *
 * @param description XHTML
 */
public record Port(PortType type, String name, String description) {

    public static Port table(String name, String description) {
        return new Port(BufferedDataTable.TYPE, name, description);
    }

    public static Port optionalTable(String name, String description) {
        return new Port(BufferedDataTable.TYPE_OPTIONAL, name, description);
    }

    public static Port image(String name, String description) {
        return new Port(ImagePortObject.TYPE, name, description);
    }
}

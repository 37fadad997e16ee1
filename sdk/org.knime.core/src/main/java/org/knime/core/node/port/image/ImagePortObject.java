package org.knime.core.node.port.image;

import javax.swing.JComponent;
import org.knime.core.data.image.ImageContent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** Declares what the plugin needs of ImagePortObject, for the compiler only. */
public class ImagePortObject implements PortObject {
    public static final PortType TYPE = null;

    public ImagePortObject(ImageContent content, ImagePortObjectSpec spec) {
        throw new UnsupportedOperationException();
    }

    public String getSummary() {
        throw new UnsupportedOperationException();
    }

    public ImagePortObjectSpec getSpec() {
        throw new UnsupportedOperationException();
    }

    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}

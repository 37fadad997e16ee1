package org.knime.core.data.image.png;

import org.knime.core.data.DataType;
import org.knime.core.data.image.ImageContent;

/** Declares what the plugin needs of PNGImageContent, for the compiler only. */
public class PNGImageContent implements ImageContent {
    public static final DataType TYPE = null;

    public PNGImageContent(byte[] png) {
        throw new UnsupportedOperationException();
    }
}

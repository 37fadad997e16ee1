package org.knime.core.node.port;

import java.util.zip.ZipInputStream;

/** Declares what the plugin needs of PortObjectZipInputStream, for the compiler only. */
public class PortObjectZipInputStream extends ZipInputStream {
    PortObjectZipInputStream() {
        super(null);
    }
}

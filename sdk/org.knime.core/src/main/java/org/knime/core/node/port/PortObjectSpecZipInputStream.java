package org.knime.core.node.port;

import java.util.zip.ZipInputStream;

/** Declares what the plugin needs of PortObjectSpecZipInputStream, for the compiler only. */
public class PortObjectSpecZipInputStream extends ZipInputStream {
    PortObjectSpecZipInputStream() {
        super(null);
    }
}

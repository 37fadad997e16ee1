package org.knime.core.node.port;

import java.util.zip.ZipOutputStream;

/** Declares what the plugin needs of PortObjectSpecZipOutputStream, for the compiler only. */
public class PortObjectSpecZipOutputStream extends ZipOutputStream {
    PortObjectSpecZipOutputStream() {
        super(null);
    }
}

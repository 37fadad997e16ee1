package org.knime.core.node.port;

import java.util.zip.ZipOutputStream;

/** Declares what the plugin needs of PortObjectZipOutputStream, for the compiler only. */
public class PortObjectZipOutputStream extends ZipOutputStream {
    PortObjectZipOutputStream() {
        super(null);
    }
}

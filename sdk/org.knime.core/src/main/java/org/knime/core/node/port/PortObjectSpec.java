package org.knime.core.node.port;

import java.io.IOException;
import javax.swing.JComponent;

/** Declares what the plugin needs of PortObjectSpec, for the compiler only. */
public interface PortObjectSpec {
    JComponent[] getViews();

    /** Declares PortObjectSpecSerializer. */
    abstract class PortObjectSpecSerializer<T extends PortObjectSpec> {
        public PortObjectSpecSerializer() {
            throw new UnsupportedOperationException();
        }

        public abstract void savePortObjectSpec(T spec, PortObjectSpecZipOutputStream out) throws IOException;

        public abstract T loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException;
    }
}

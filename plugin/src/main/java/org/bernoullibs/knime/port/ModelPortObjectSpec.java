package org.bernoullibs.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.model.ModelJson;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of a model before it is fitted: how it reads a table, so that later nodes can check their columns. */
public record ModelPortObjectSpec(DataSettings settings) implements PortObjectSpec {

    /** The settings at a model port. */
    public static DataSettings settingsOf(PortObjectSpec spec) {
        return ((ModelPortObjectSpec) spec).settings();
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Stores the spec in workflows and in Model Writer's files. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelPortObjectSpec> {
        private static final String ENTRY = "settings.json";

        @Override
        public void savePortObjectSpec(ModelPortObjectSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            JsonEntry.write(out, ENTRY, ModelJson.writeSettings(spec.settings()));
        }

        @Override
        public ModelPortObjectSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return new ModelPortObjectSpec(JsonEntry.read(in, ENTRY, ModelJson::readSettings));
        }
    }
}

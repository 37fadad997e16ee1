package org.bernoullibs.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelJson;
import org.bernoullibs.knime.webui.PortViews;
import org.bernoullibs.report.ModelReport;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A fitted model on a port. It is stored as the same JSON text as a model file, with its format number. */
public record ModelPortObject(FittedModel model) implements PortObject {

    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ModelPortObject.class, false);
    public static final PortType TYPE_OPTIONAL =
            PortTypeRegistry.getInstance().getPortType(ModelPortObject.class, true);

    /** The model at a model port. */
    public static FittedModel modelOf(PortObject port) {
        return ((ModelPortObject) port).model();
    }

    @Override
    public String getSummary() {
        return model.estimate().spec().label() + " ("
                + model.estimate().statistics().status().id() + ")";
    }

    @Override
    public PortObjectSpec getSpec() {
        return new ModelPortObjectSpec(model.settings());
    }

    /** The view in the classic interface. */
    @Override
    public JComponent[] getViews() {
        JEditorPane text = new JEditorPane("text/html", ModelReport.simplePage(model));
        text.setEditable(false);
        text.setCaretPosition(0);
        JScrollPane view = new JScrollPane(text);
        view.setName("Model");
        return new JComponent[] {view};
    }

    /** Stores the model in workflows and in Model Writer's files. */
    public static final class Serializer extends PortObjectSerializer<ModelPortObject> {
        private static final String ENTRY = "model.json";

        /** KNIME makes this serializer before it lists the port type, which is when the web view must be known. */
        public Serializer() {
            PortViews.register(ModelPortObject.class, "Model", port -> ModelReport.page(port.model()));
        }

        @Override
        public void savePortObject(ModelPortObject port, PortObjectZipOutputStream out, ExecutionMonitor exec)
                throws IOException {
            JsonEntry.write(out, ENTRY, ModelJson.write(port.model()));
        }

        @Override
        public ModelPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor exec)
                throws IOException {
            return new ModelPortObject(JsonEntry.read(in, ENTRY, ModelJson::read));
        }
    }
}

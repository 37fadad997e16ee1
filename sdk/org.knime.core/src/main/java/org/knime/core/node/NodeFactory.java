package org.knime.core.node;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.xml.sax.SAXException;

/** Declares what the plugin needs of NodeFactory, for the compiler only. */
public abstract class NodeFactory<T extends NodeModel> {
    protected NodeFactory() {
        throw new UnsupportedOperationException();
    }

    protected NodeDescription createNodeDescription() throws SAXException, IOException, XmlException {
        throw new UnsupportedOperationException();
    }

    public abstract T createNodeModel();

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();

    protected abstract NodeDialogPane createNodeDialogPane();

    /** Declares NodeType. */
    public enum NodeType {
        Source,
        Learner,
        Predictor,
        Manipulator,
        Visualizer
    }
}

package org.bernoullibs.knime.webui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/** Makes a node's description, web dialog and web view from its {@link NodeInfo}. */
@SuppressWarnings("removal") // NodeFactory still obliges every node to answer for its Swing dialog and views
public abstract class WebNodeFactory<M extends NodeModel & PageSource> extends NodeFactory<M>
        implements NodeDialogFactory, NodeViewFactory<M> {

    private static final List<String> KEYWORDS =
            List.of("Bernoulli/BS", "Birnbaum-Saunders", "non-detect", "censored", "detection limit", "LOD", "LOQ");

    /** Called from KNIME's constructor, so it must not read a field. */
    protected abstract NodeInfo<?> info();

    @Override
    protected final NodeDescription createNodeDescription() throws IOException {
        NodeInfo<?> info = info();
        // A view is described in the full text: KNIME counts the entries under "views" as Swing views.
        return DefaultNodeDescriptionUtil.createNodeDescription(
                info.name(),
                "icon.png",
                describe(info.inputs()),
                describe(info.outputs()),
                info.summary(),
                fullDescription(),
                List.of(),
                info.parameters(),
                List.of(),
                info.type(),
                Stream.concat(info.keywords().stream(), KEYWORDS.stream()).toList(),
                null);
    }

    private static List<PortDescription> describe(List<Port> ports) {
        return ports.stream()
                .map(port -> PortDescription.fixedPort(port.name(), port.description()))
                .toList();
    }

    private String fullDescription() throws IOException {
        try (InputStream text = getClass().getResourceAsStream("description.html")) {
            if (text == null) {
                throw new IOException(
                        "There is no description.html beside " + getClass().getName());
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, info().parameters());
    }

    @Override
    public final boolean hasNodeView() {
        return info().hasView();
    }

    @Override
    public final NodeView createNodeView(M model) {
        return new HtmlNodeView(model);
    }

    @Override
    protected final boolean hasDialog() {
        return true;
    }

    /** The classic interface sets flow variables in this pane. */
    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final org.knime.core.node.NodeView<M> createNodeView(int index, M model) {
        throw new IndexOutOfBoundsException("This node has no Swing view");
    }
}

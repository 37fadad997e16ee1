package org.bernoullibs.knime.settings;

import java.util.List;
import java.util.function.Supplier;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.report.plot.Plot;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.core.node.port.inactive.InactiveBranchPortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;

/** Whether a node's plots go to its image ports, and what those ports then hold. */
@LoadDefaultsForAbsentFields
public final class PlotParameters implements NodeParameters {

    @Widget(title = "Draw the plots as PNG images", description = """
            Switch this off to save time in a loop. The image ports are then inactive; the view and the tables of \
            plotted numbers stay.""")
    @ValueReference(Draws.class)
    boolean images = true;

    @Widget(title = "Image width (pixels)", description = "The height follows from what a plot holds.")
    @Effect(predicate = Draws.class, type = EffectType.SHOW)
    int width = Plot.DEFAULT_WIDTH;

    public PortObjectSpec spec() {
        if (!images) {
            return InactiveBranchPortObjectSpec.INSTANCE;
        }
        Plot.checkWidth(width);
        return imageSpec();
    }

    public PortObject image(Plot plot, Monitor monitor) {
        monitor.checkCancelled();
        return images
                ? new ImagePortObject(new PNGImageContent(plot.png(width)), imageSpec())
                : InactiveBranchPortObject.INSTANCE;
    }

    /** What is wrong with the images, if they are drawn. */
    public List<String> warnings(Supplier<List<String>> ofImages) {
        return images ? ofImages.get() : List.of();
    }

    private static ImagePortObjectSpec imageSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    static final class Draws implements BooleanReference {}
}

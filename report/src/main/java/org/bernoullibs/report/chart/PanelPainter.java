package org.bernoullibs.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/**
 * Draws a panel with JFreeChart. Each call makes its own plot and sets every style on it, so no theme or other state
 * is shared. Positions go in as fractions of their scales, which keeps huge, tiny and infinite values from it.
 */
final class PanelPainter {
    private static final BasicStroke HAIRLINE = new BasicStroke(0.8f);

    private final Panel panel;
    private final XYPlot plot;
    private final XYItemRenderer background = new XYLineAndShapeRenderer();

    private PanelPainter(Frame frame) {
        panel = frame.panel();
        plot = new XYPlot(
                null, new UnitAxis(panel.x, frame.ticksAcross()), new UnitAxis(panel.y, frame.ticksUp()), background);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(panel.y.isRows());
        plot.setDomainGridlinePaint(Palette.GRID);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlinesVisible(!panel.y.isRows());
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setRangeGridlineStroke(HAIRLINE);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }

    static void paint(Frame frame, Graphics2D graphics) {
        PanelPainter painter = new PanelPainter(frame);
        for (Layer layer : frame.panel().layers) {
            if (layer instanceof Layer.Marks marks && marks.style().width() > 0) {
                painter.add(marks);
            } else if (layer instanceof Layer.Boxes boxes) {
                painter.add(boxes);
            } else if (layer instanceof Layer.Area area) {
                painter.add(area);
            }
        }
        painter.plot.draw(graphics, frame.area().getBounds2D(), null, null, null);
        graphics.setPaint(Palette.INK);
        graphics.setStroke(new BasicStroke(0.5f));
        Callout.placeAll(frame).forEach(callout -> graphics.draw(callout.leader()));
        for (Layer layer : frame.panel().layers) {
            if (layer instanceof Layer.Marks marks && marks.style().marker() != Marker.NONE) {
                paintMarkers(frame, marks, graphics);
            }
        }
    }

    /** As one shape, which is a third of the SVG that JFreeChart's renderer gives, and not cut off at an axis. */
    private static void paintMarkers(Frame frame, Layer.Marks layer, Graphics2D graphics) {
        Style style = layer.style();
        Shape marker = style.marker().shape(style.radius());
        Spots spots = new Spots(style.radius() * 0.7);
        Path2D all = new Path2D.Double();
        for (Mark mark : layer.marks()) {
            double x = frame.x(mark.x());
            double y = frame.y(mark.y());
            if (frame.shows(mark) && spots.take(x, y)) {
                all.append(marker.getPathIterator(AffineTransform.getTranslateInstance(x, y)), false);
            }
        }
        if (all.getCurrentPoint() != null) {
            graphics.setPaint(style.color());
            graphics.setStroke(new BasicStroke(1));
            if (style.fill() == null) {
                graphics.draw(all);
            } else {
                graphics.fill(all);
            }
        }
    }

    private void add(Layer.Marks layer) {
        Style style = layer.style();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, style.color());
        renderer.setSeriesStroke(0, style.stroke());
        // The renderer draws a line on reaching its last point, and never reaches a gap.
        List<Mark> marks = layer.marks();
        while (!marks.isEmpty() && marks.get(marks.size() - 1).isGap()) {
            marks = marks.subList(0, marks.size() - 1);
        }
        double[][] data = new double[2][marks.size()];
        for (int i = 0; i < marks.size(); i++) {
            data[0][i] = panel.x.fraction(marks.get(i).x());
            data[1][i] = panel.y.fraction(marks.get(i).y());
        }
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries("", data);
        add(dataset, renderer);
    }

    private void add(Layer.Boxes layer) {
        Style style = layer.style();
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setUseYInterval(true);
        renderer.setSeriesPaint(0, style.fill());
        renderer.setDrawBarOutline(style.width() > 0);
        renderer.setSeriesOutlinePaint(0, style.color());
        renderer.setSeriesOutlineStroke(0, style.stroke());
        double[][] data = new double[6][layer.boxes().size()];
        for (int i = 0; i < layer.boxes().size(); i++) {
            Box box = layer.boxes().get(i);
            span(data, 0, i, panel.x.fraction(box.left()), panel.x.fraction(box.right()));
            span(data, 3, i, panel.y.fraction(box.bottom()), panel.y.fraction(box.top()));
        }
        DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
        dataset.addSeries("", data);
        add(dataset, renderer);
    }

    private static void span(double[][] data, int at, int item, double from, double to) {
        data[at][item] = (from + to) / 2;
        data[at + 1][item] = Math.min(from, to);
        data[at + 2][item] = Math.max(from, to);
    }

    private void add(Layer.Area layer) {
        Path2D path = new Path2D.Double();
        for (Mark mark : layer.outline()) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(panel.x.fraction(mark.x()), panel.y.fraction(mark.y()));
            } else {
                path.lineTo(panel.x.fraction(mark.x()), panel.y.fraction(mark.y()));
            }
        }
        if (!path.getBounds2D().isEmpty()) {
            background.addAnnotation(
                    new XYShapeAnnotation(path, null, null, layer.style().fill()), org.jfree.chart.ui.Layer.BACKGROUND);
        }
    }

    private void add(XYDataset dataset, XYItemRenderer renderer) {
        int index = plot.getRendererCount();
        plot.setDataset(index, dataset);
        plot.setRenderer(index, renderer);
    }

    /** From 0 to 1, with a scale's ticks and no text. */
    @SuppressWarnings("serial") // Lives for one drawing.
    private static final class UnitAxis extends NumberAxis {
        private final List<NumberTick> ticks;

        UnitAxis(Scale scale, List<Tick> chosen) {
            ticks = chosen.stream()
                    .map(tick -> new NumberTick(
                            tick.isMajor() ? TickType.MAJOR : TickType.MINOR,
                            scale.fraction(tick.value()),
                            "",
                            TextAnchor.CENTER,
                            TextAnchor.CENTER,
                            0))
                    .toList();
            setRange(0, 1);
            setTickLabelsVisible(false);
            setAxisLineVisible(!scale.isRows());
            setAxisLinePaint(Palette.INK);
            setAxisLineStroke(HAIRLINE);
            setTickMarksVisible(!scale.isRows());
            setMinorTickMarksVisible(!scale.isRows());
            setTickMarkPaint(Palette.INK);
            setTickMarkStroke(HAIRLINE);
            setTickMarkOutsideLength(4);
            setMinorTickMarkOutsideLength(2);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks;
        }
    }
}

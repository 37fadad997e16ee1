package org.bernoullibs.core.summary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The edges that all groups' histograms share. */
final class Histogram {
    private static final int FEWEST_BINS = 5;
    private static final int MOST_BINS = 50;

    private final double[] edges;

    private Histogram(double[] edges) {
        this.edges = edges;
    }

    /**
     * Edges that span a sample.
     *
     * @param bins their number, or 0 for Rice's rule, which unlike rules from the quartiles survives a pile at the limit
     * @param log whether the bins are equally wide on a log axis; the values must then be positive
     */
    static Histogram over(Sample sample, int bins, boolean log) {
        double min = sample.value(0);
        double max = sample.value(sample.size() - 1);
        if (sample.size() == 1) {
            double half = Math.abs(min) > 0 ? Math.abs(min) / 2 : 0.5;
            return new Histogram(new double[] {min - half, min + half});
        }
        int count = bins > 0 ? bins : (int) Math.max(FEWEST_BINS, Math.min(MOST_BINS, 2 * Math.cbrt(sample.cases())));
        // Round edges need digits to spare.
        if (bins == 0 && !log && max - min > 1e-9 * Math.max(Math.abs(min), Math.abs(max))) {
            return new Histogram(roundEdges(min, max, count));
        }
        double[] edges = new double[count + 1];
        for (int i = 0; i < count; i++) {
            double share = (double) i / count;
            double edge = log ? min * Math.exp(share * (Math.log(max) - Math.log(min))) : min + share * (max - min);
            edges[i] = Math.min(max, edge);
        }
        edges[count] = max;
        return new Histogram(Arrays.stream(edges).distinct().toArray());
    }

    /** Multiples of 1, 2 or 5 times a power of ten, in decimal arithmetic so that a value such as 0.3 lies on its edge. */
    private static double[] roundEdges(double min, double max, int count) {
        double rough = max / count - min / count;
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal width = BigDecimal.valueOf(leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        long first =
                BigDecimal.valueOf(min).divide(width, 0, RoundingMode.FLOOR).longValue();
        long last =
                BigDecimal.valueOf(max).divide(width, 0, RoundingMode.CEILING).longValue();
        double[] edges = new double[(int) (last - first) + 1];
        Arrays.setAll(edges, i -> width.multiply(BigDecimal.valueOf(first + i)).doubleValue());
        return edges;
    }

    List<Bin> count(Sample all, Sample nonDetects) {
        List<Bin> bins = new ArrayList<>();
        long casesBefore = 0;
        long nonDetectsBefore = 0;
        for (int i = 1; i < edges.length; i++) {
            long cases = (long) all.casesUpTo(edges[i]) - casesBefore;
            long censored = (long) nonDetects.casesUpTo(edges[i]) - nonDetectsBefore;
            bins.add(new Bin(edges[i - 1], edges[i], cases - censored, censored));
            casesBefore += cases;
            nonDetectsBefore += censored;
        }
        return bins;
    }
}

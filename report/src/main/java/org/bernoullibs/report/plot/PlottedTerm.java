package org.bernoullibs.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.report.text.Numbers;
import org.bernoullibs.report.text.Widths;

/**
 * A coefficient as it is plotted: for a step in its covariate of about the size that the data hold. So an income in
 * cents and a dose in grams share an axis.
 *
 * @param step a power of ten
 * @param siblings the number of terms that its covariate has
 */
record PlottedTerm(Coefficient coefficient, double step, int siblings) {
    private static final int SAMPLE = 10_007;

    /** A component's slopes; or its intercept where it has none, since an intercept would dwarf them. */
    static List<PlottedTerm> of(List<Coefficient> coefficients, DesignMatrix matrix) {
        List<PlottedTerm> terms = new ArrayList<>();
        for (CovariateValues column : matrix.columns()) {
            int width = column.covariate().width();
            double step = column instanceof CovariateValues.Numbers numbers ? step(numbers.values()) : 1;
            for (int j = 0; j < width; j++) {
                Coefficient coefficient = coefficients.get(terms.size() + 1);
                terms.add(new PlottedTerm(
                        coefficient, coefficient.state() == Coefficient.State.ESTIMATED ? step : 1, width));
            }
        }
        return terms.isEmpty() ? List.of(new PlottedTerm(coefficients.get(0), 1, 1)) : terms;
    }

    private static double step(double[] values) {
        SummaryStatistics sample = new SummaryStatistics();
        int count = Math.min(values.length, SAMPLE);
        for (int i = 0; i < count; i++) {
            sample.addValue(values[(int) ((long) i * values.length / count)]);
        }
        double range = sample.getMax() - sample.getMin();
        // A rare indicator has a small SD, but its step is still 1.
        if (range == 0 || (range >= 0.5 && range < 10)) {
            return 1;
        }
        double spread = sample.getStandardDeviation();
        double size = spread > 0 && Double.isFinite(spread) ? 2 * spread : Math.min(range, Double.MAX_VALUE);
        return Math.pow(10, Math.floor(Math.log10(size)));
    }

    boolean isEstimated() {
        return coefficient.state() == Coefficient.State.ESTIMATED;
    }

    double estimate() {
        return scaled(coefficient.value());
    }

    double lower() {
        return scaled(coefficient.lower());
    }

    double upper() {
        return scaled(coefficient.upper());
    }

    private double scaled(double value) {
        return isEstimated() ? step * value : Double.NaN;
    }

    boolean hasInterval() {
        return !Double.isNaN(lower()) || !Double.isNaN(upper());
    }

    String label() {
        return step == 1 ? coefficient.term() : Widths.fit(coefficient.term(), 1, 10) + ", per " + Numbers.brief(step);
    }

    String shortLabel() {
        return Widths.fit(label(), 1, 16);
    }

    /** The estimate and its interval; or why there is none. */
    String result() {
        return switch (coefficient.state()) {
            case ALIASED -> "aliased";
            case RUNAWAY -> "on the boundary";
            case ESTIMATED ->
                number(estimate()) + (hasInterval() ? " (" + number(lower()) + ", " + number(upper()) + ")" : "");
        };
    }

    private String number(double value) {
        return Double.isNaN(value) ? Numbers.NO_BOUND : Numbers.estimate(value, upper() - lower(), 2);
    }

    String tip() {
        return Widths.name(label()) + ": " + result();
    }
}

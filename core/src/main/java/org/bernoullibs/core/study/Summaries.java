package org.bernoullibs.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.study.ParameterSummary.Figure;

/** Turns the fits of one cell into a study's figures and their Monte Carlo errors. */
final class Summaries {
    private static final double Z_95 = 1.959963984540054;

    private Summaries() {}

    static List<ParameterSummary> of(StudySettings settings, Cell cell, List<Fit> fits, Monitor monitor) {
        Figure boundary = share(fits, fit -> fit.ending() == Fit.Ending.BOUNDARY);
        Figure failed = share(fits, fit -> fit.ending() == Fit.Ending.FAILED);
        boolean keepBoundary = settings.boundaryFits() == BoundaryFits.ESTIMABLE;
        List<ParameterSummary> summaries = new ArrayList<>();
        for (Parameter parameter : Parameter.of(cell.scenario(settings))) {
            monitor.checkCancelled();
            int j = summaries.size();
            List<Fit> used = fits.stream()
                    .filter(fit -> !Double.isNaN(fit.estimate(j)))
                    .filter(fit -> keepBoundary || fit.ending() == Fit.Ending.CONVERGED)
                    .toList();
            double[] errors = used.stream()
                    .mapToDouble(fit -> fit.estimate(j) - parameter.truth())
                    .toArray();
            Figure bias = mean(errors);
            summaries.add(new ParameterSummary(
                    cell.rows(),
                    cell.shape(),
                    parameter.component(),
                    parameter.term(),
                    parameter.truth(),
                    fits.size(),
                    used.size(),
                    parameter.truth() + bias.value(),
                    bias,
                    mean(Arrays.stream(errors).map(error -> error * error).toArray()),
                    median(errors),
                    share(used, fit -> !fit.excludes(j, parameter.truth())),
                    parameter.component() == Component.SHAPE ? Figure.NONE : share(used, fit -> fit.excludes(j, 0)),
                    boundary,
                    failed.value()));
        }
        return summaries;
    }

    private static Figure mean(double[] values) {
        double error = values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values) / values.length);
        return new Figure(StatUtils.mean(values), error);
    }

    /** The error comes from the order statistics that bound the median (McKean and Schrader 1984). */
    private static Figure median(double[] values) {
        int count = values.length;
        if (count == 0) {
            return Figure.NONE;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int rank = (int) Math.round((count + 1) / 2.0 - Z_95 * Math.sqrt(count / 4.0));
        double error = rank < 1 ? Double.NaN : (sorted[count - rank] - sorted[rank - 1]) / (2 * Z_95);
        return new Figure((sorted[(count - 1) / 2] + sorted[count / 2]) / 2, error);
    }

    private static Figure share(List<Fit> fits, Predicate<Fit> counts) {
        double share = (double) fits.stream().filter(counts).count() / fits.size();
        return new Figure(share, fits.size() < 2 ? Double.NaN : Math.sqrt(share * (1 - share) / fits.size()));
    }
}

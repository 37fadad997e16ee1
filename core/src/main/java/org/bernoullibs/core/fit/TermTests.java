package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.run.Monitor;

/** Tests each covariate by fitting the model without it. A penalized fit compares penalized likelihoods. */
public final class TermTests {
    /** Two searches that end on the same plateau may differ by this much. */
    private static final double SAME_HEIGHT = 1e-4;

    private TermTests() {}

    public static List<TermTest> of(Dataset dataset, Estimate estimate, Monitor monitor) {
        Problem full = Problem.of(dataset, estimate.spec(), monitor.part(0, 0));
        double height = full.newton
                .objective()
                .evaluate(full.coordinates.fromUser(estimate.values()))
                .value();
        List<CovariateValues> continuous = dataset.continuous().columns();
        List<CovariateValues> logit =
                estimate.spec().structure().hasLogit() ? dataset.logit().columns() : List.of();
        int count = continuous.size() + logit.size();
        List<TermTest> tests = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            boolean onMu = k < continuous.size();
            CovariateValues left = onMu ? continuous.get(k) : logit.get(k - continuous.size());
            String name = left.covariate().column();
            monitor.progress((double) k / count, "Testing " + name);
            Dataset reduced = new Dataset(
                    dataset.observations(),
                    onMu ? without(continuous, name) : dataset.continuous(),
                    onMu ? dataset.logit() : without(logit, name),
                    null);
            Problem problem = Problem.of(reduced, estimate.spec(), full.monitor);
            int df = full.geometry.free().length - problem.geometry.free().length;
            tests.add(test(onMu ? Component.CONTINUOUS : Component.LOGIT, name, problem, height, df));
        }
        return tests;
    }

    private static DesignMatrix without(List<CovariateValues> columns, String name) {
        return new DesignMatrix(columns.stream()
                .filter(column -> !column.covariate().column().equals(name))
                .toList());
    }

    private static TermTest test(Component component, String name, Problem reduced, double height, int df) {
        try {
            Ascent best = Search.run(reduced).best();
            double gain = height - best.value();
            double statistic = gain < -SAME_HEIGHT ? Double.NaN : Math.max(0, 2 * gain);
            double p = df > 0 ? RegularizedGamma.Q.value(df / 2.0, statistic / 2) : Double.NaN;
            return new TermTest(
                    component,
                    name,
                    statistic,
                    df,
                    p,
                    Identification.of(reduced, best).status());
        } catch (FitException e) {
            return new TermTest(component, name, Double.NaN, df, Double.NaN, Status.BOUNDARY);
        }
    }
}

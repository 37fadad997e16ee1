package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.structure.Outcome;

/** Draws subjects, covariates and response together, from a scenario. Safe across threads. */
public final class Population {
    private final Scenario scenario;
    private final Distribution distribution;
    private final double[] continuous;
    private final double[] logit;
    private final List<Covariate.Numeric> covariates;

    private Population(Scenario scenario) {
        this.scenario = scenario;
        this.distribution = scenario.family().at(toArray(scenario.shapes()));
        this.continuous = toArray(scenario.continuous());
        this.logit = scenario.structure().hasLogit() ? toArray(scenario.logit()) : new double[1];
        this.covariates =
                scenario.covariateNames().stream().map(Covariate.Numeric::new).toList();
    }

    public static Population of(Scenario scenario) {
        return new Population(scenario);
    }

    private static double[] toArray(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A sample, as reading the simulator's table with its flag and limit would give it. */
    public Dataset sample(int size, UniformRandomProvider random, Monitor monitor) {
        double[][] columns = new double[covariates.size()][size];
        double[] subject = new double[covariates.size()];
        byte[] kinds = new byte[size];
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            Replicates.checkCancelled(monitor, i);
            Draw draw = draw(random, subject);
            for (int j = 0; j < subject.length; j++) {
                columns[j][i] = subject[j];
            }
            kinds[i] = (draw.detect() ? Censoring.EXACT : Censoring.BELOW).code();
            values[i] = draw.reported(scenario.limit());
        }
        double[] limits = new double[size];
        Arrays.fill(limits, scenario.limit());
        List<CovariateValues> all = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            all.add(new CovariateValues.Numbers(covariates.get(j), columns[j]));
        }
        return new Dataset(
                new Observations(kinds, values, null, limits, null),
                new DesignMatrix(all.subList(0, continuous.length - 1)),
                new DesignMatrix(all.subList(0, logit.length - 1)),
                null);
    }

    int covariateCount() {
        return covariates.size();
    }

    /** Draws one subject, and writes its covariates into the array. */
    Draw draw(UniformRandomProvider random, double[] subject) {
        for (int j = 0; j < subject.length; j++) {
            subject[j] = scenario.covariates().draw(random);
        }
        Outcome outcome = scenario.structure()
                .outcome(
                        scenario.family(),
                        distribution,
                        predictor(continuous, subject),
                        predictor(logit, subject),
                        scenario.limit());
        return Draw.of(outcome, scenario.family(), random);
    }

    private static double predictor(double[] coefficients, double[] subject) {
        double sum = coefficients[0];
        for (int j = 1; j < coefficients.length; j++) {
            sum += coefficients[j] * subject[j - 1];
        }
        return sum;
    }
}

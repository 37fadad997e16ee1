package org.bernoullibs.testflows.ng;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.bernoullibs.testflows.Assay;
import org.bernoullibs.testflows.Assay.Subject;

/**
 * The two-part model with the dose in both components, solved on paper: it is a share of detects for each group, and a
 * normal regression of the detects on some scale.
 */
record ClosedForm(List<Subject> subjects, DoubleUnaryOperator scale) {
    static ClosedForm logNormal(Assay assay) {
        return new ClosedForm(assay.subjects(), Math::log);
    }

    static ClosedForm normal(Assay assay) {
        return new ClosedForm(assay.subjects(), value -> value);
    }

    double share(int dose) {
        return detects(dose)
                / subjects.stream().filter(row -> row.dose() == dose).count();
    }

    double location(int dose) {
        return values(dose).average().orElseThrow();
    }

    double sigma() {
        return Math.sqrt((sumOfSquares(0) + sumOfSquares(1)) / (detects(0) + detects(1)));
    }

    /** In the order of the coefficient table. */
    double[] estimates() {
        return new double[] {location(0), location(1) - location(0), logit(0), logit(1) - logit(0), sigma()};
    }

    double[] standardErrors() {
        return new double[] {
            sigma() / Math.sqrt(detects(0)),
            sigma() * Math.sqrt(1 / detects(0) + 1 / detects(1)),
            Math.sqrt(logitVariance(0)),
            Math.sqrt(logitVariance(0) + logitVariance(1)),
            sigma() / Math.sqrt(2 * (detects(0) + detects(1)))
        };
    }

    /** On this form's own scale. */
    double aic() {
        double logLikelihood = subjects.stream()
                .mapToDouble(row -> row.detected()
                        ? Math.log(share(row.dose()) * responder(row).density(scale.applyAsDouble(row.value())))
                        : Math.log(1 - share(row.dose())))
                .sum();
        return 2 * estimates().length - 2 * logLikelihood;
    }

    double coxSnellResidual(Subject row) {
        return -Math.log(
                share(row.dose()) * (1 - responder(row).cumulativeProbability(scale.applyAsDouble(row.value()))));
    }

    private NormalDistribution responder(Subject row) {
        return new NormalDistribution(null, location(row.dose()), sigma());
    }

    private double logit(int dose) {
        return Math.log(share(dose) / (1 - share(dose)));
    }

    private double logitVariance(int dose) {
        return 1 / (detects(dose) * (1 - share(dose)));
    }

    private double sumOfSquares(int dose) {
        double mean = location(dose);
        return values(dose).map(value -> (value - mean) * (value - mean)).sum();
    }

    private double detects(int dose) {
        return values(dose).count();
    }

    private DoubleStream values(int dose) {
        return subjects.stream()
                .filter(row -> row.detected() && row.dose() == dose)
                .mapToDouble(Subject::value)
                .map(scale);
    }
}

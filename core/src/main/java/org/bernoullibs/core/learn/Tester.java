package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.fit.TermTest;
import org.bernoullibs.core.fit.TermTests;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.simulate.PointMassTest;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.InputException;

/** Collects a model's tests with their caveats. A test that cannot be made is a warning: the fit still stands. */
final class Tester {
    private final ReadData data;
    private final FittedModel model;
    private final List<HypothesisTest> tests = new ArrayList<>();
    private final List<String> warnings;

    Tester(ReadData data, FittedModel model) {
        this.data = data;
        this.model = model;
        this.warnings = new ArrayList<>(model.warnings());
    }

    void testTerms(Monitor monitor) {
        Estimate estimate = model.estimate();
        try {
            for (TermTest test : TermTests.of(data.dataset(), estimate, monitor)) {
                List<String> notes = new ArrayList<>();
                if (test.df() == 0) {
                    notes.add("aliased: the other terms hold all that it says");
                } else if (Double.isNaN(test.p())) {
                    notes.add("the search without it failed, or went higher than the model itself");
                } else if (estimate.statistics().status() == Status.BOUNDARY
                        || test.reducedStatus() == Status.BOUNDARY) {
                    notes.add("a fit is on a boundary, so the chi-square p-value is only a rough guide");
                }
                if (estimate.spec().isPenalized()) {
                    notes.add("penalized");
                }
                tests.add(new HypothesisTest(
                        HypothesisTest.Kind.TERM,
                        test.component(),
                        test.covariate(),
                        test.statistic(),
                        test.df(),
                        0,
                        test.p(),
                        note(notes)));
            }
        } catch (InputException failure) {
            warnings.add("The terms could not be tested. " + failure.getMessage());
        }
    }

    void testPointMass(int replicates, long seed, Monitor monitor) {
        List<String> notes = new ArrayList<>();
        if (!model.estimate().spec().structure().equals(Structures.MIXTURE)
                || model.estimate().spec().isPenalized()) {
            notes.add("compares the unpenalized mixture with the tobit model of the same family");
        }
        try {
            PointMassTest test = PointMassTest.run(data, model.estimate().spec().family(), replicates, seed, monitor);
            if (test.failed() > 0) {
                notes.add("failed refits left out: " + test.failed());
            }
            tests.add(new HypothesisTest(
                    HypothesisTest.Kind.POINT_MASS,
                    Component.LOGIT,
                    null,
                    test.statistic(),
                    0,
                    test.replicates(),
                    test.pValue(),
                    note(notes)));
            warnings.addAll(test.warnings());
        } catch (InputException failure) {
            warnings.add("The test for a point mass could not be made. " + failure.getMessage());
        }
    }

    LearnResult result() {
        if (!tests.isEmpty() && model.settings().clusterColumn() != null) {
            warnings.add("Likelihood-ratio tests take the rows as independent, so they ignore the clusters. "
                    + "Rely on the cluster-robust p-values of the coefficients.");
        }
        return new LearnResult(model, data, tests, warnings.stream().distinct().toList());
    }

    private String note(List<String> notes) {
        if (model.estimate().inference().standardErrors() == Inference.StandardErrors.SANDWICH) {
            notes.add("not robust, unlike the standard errors");
        }
        return String.join("; ", notes);
    }
}

package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.fit.Fitter;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;

/** Fits a model to a table: the operation behind the Learner node and the {@code fit} command. */
public final class Learner {
    private Learner() {}

    /**
     * Reads the table, fits the model and makes the tests that were asked for.
     *
     * @throws InputException where the table or the settings cannot be used, or the search fails
     */
    public static LearnResult learn(Table table, LearnSettings settings, Monitor monitor) {
        settings.check(table.columns());
        double fitted = settings.pointMassTest() ? 0.05 : settings.termTests() ? 0.4 : 1;
        ReadData data = DataReader.read(table, settings.dataAsRead(), monitor.part(0, fitted / 2));
        FittedModel model = fit(data, settings, monitor.part(fitted / 2, fitted));

        Tester tester = new Tester(data, model);
        double tested = settings.pointMassTest() ? 2 * fitted : 1;
        if (settings.termTests()) {
            tester.testTerms(monitor.part(fitted, tested));
        }
        if (settings.pointMassTest()) {
            tester.testPointMass(settings.replicates(), settings.seed(), monitor.part(tested, 1));
        }
        return tester.result();
    }

    /** The model alone, from rows that have been read with the same data settings. Several fits may share those rows. */
    public static FittedModel fit(ReadData data, LearnSettings settings, Monitor monitor) {
        ModelSpec spec = settings.spec();
        if (spec.family().logScale()) {
            data.requirePositive(spec.family().label());
        }
        Estimate estimate = Fitter.fit(data.dataset(), spec, settings.inference(), monitor);
        if (settings.failOnBoundary() && estimate.statistics().status() == Status.BOUNDARY) {
            throw new InputException("The fit ended on a boundary, and the settings say to fail there. "
                    + String.join(" ", estimate.warnings()));
        }
        List<String> warnings = new ArrayList<>(data.warnings());
        if (spec.structure().usesDetectLimits() && data.report().limitsInferred()) {
            warnings.add("The " + spec.structure().id()
                    + " model needs a limit for the detects too, and some have none. "
                    + "Each of them took the largest limit of a non-detect that is not above its value, or no limit "
                    + "where there is no such one. Give a limit or a limit column if that is wrong."
                    + (data.report().distinctLimits() > 1 ? " With several limits, this guess biases the fit." : ""));
        }
        warnings.addAll(estimate.warnings());
        DataReport report = spec.structure().hasLogit() ? data.report() : data.reportWithoutLogit(monitor);
        return new FittedModel(data.forNewRows(settings.dataAsRead()), report, estimate, warnings);
    }
}

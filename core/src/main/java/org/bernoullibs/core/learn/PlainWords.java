package org.bernoullibs.core.learn;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.text.Wording;

/** A model in plain words, for the view, the report and the terminal. */
public final class PlainWords {
    private static final int LISTED = 6;

    private PlainWords() {}

    /** Short paragraphs of plain text, which hold the user's column names. They do not repeat the model's warnings. */
    public static List<String> of(FittedModel model) {
        Estimate estimate = model.estimate();
        List<String> sentences = new ArrayList<>();
        sentences.add(data(model));
        sentences.add(structure(estimate.spec()));
        if (estimate.statistics().status() == Status.BOUNDARY) {
            sentences.add(boundary(estimate));
        }
        sentences.addAll(new EffectWords(model).sentences());
        List<String> aliased = terms(estimate, Coefficient.State.ALIASED);
        if (!aliased.isEmpty()) {
            sentences.add("There is no estimate for " + Wording.list(aliased, LISTED)
                    + ": the data cannot tell such a term from the others, whose estimates take in its effect.");
        }
        sentences.add(fit(model));
        return List.copyOf(sentences);
    }

    private static String data(FittedModel model) {
        DataReport data = model.data();
        List<String> censored = new ArrayList<>();
        censored.add(
                data.nonDetects() == 0
                        ? "no non-detects"
                        : Wording.count(data.nonDetects(), "non-detect") + " ("
                                + Wording.percent((double) data.nonDetects() / data.cases()) + "; " + limits(data)
                                + ")");
        if (data.aboveLimit() > 0) {
            censored.add(Wording.count(data.aboveLimit(), "value") + " above an upper limit");
        }
        if (data.intervals() > 0) {
            censored.add(Wording.count(data.intervals(), "value") + " known only to lie in an interval");
        }
        return Wording.quoted(model.settings().response().column()) + " was modelled from "
                + Wording.count(data.rowsUsed(), "row")
                + (data.cases() == data.rowsUsed() ? "" : " that stand for " + Wording.count(data.cases(), "case"))
                + ", with " + Wording.list(censored, LISTED) + "."
                + (data.rowsDropped() == 0
                        ? ""
                        : " The fit leaves out " + Wording.count(data.rowsDropped(), "other row") + ".");
    }

    private static String limits(DataReport data) {
        if (data.distinctLimits() > LISTED || data.limits().isEmpty()) {
            return Wording.count(data.distinctLimits(), "different limit");
        }
        return (data.distinctLimits() == 1 ? "limit " : "limits ")
                + Wording.list(data.limits().stream().map(Wording::exact).toList(), LISTED);
    }

    private static String structure(ModelSpec spec) {
        return "Model: " + spec.label() + ". " + spec.structure().meaning()
                + (spec.isPenalized()
                        ? " A weak penalty pulls the logit coefficients towards 0, so they are not maximum-likelihood estimates."
                        : "");
    }

    private static String boundary(Estimate estimate) {
        List<String> runaway = terms(estimate, Coefficient.State.RUNAWAY);
        return "The fit is on a boundary: the likelihood has no finite maximum."
                + (runaway.isEmpty()
                        ? ""
                        : " The table shows where the search stopped, and no estimate, for "
                                + Wording.list(runaway, LISTED) + ".")
                + " The model still predicts, and the warnings say what happened and what to do.";
    }

    private static List<String> terms(Estimate estimate, Coefficient.State state) {
        return estimate.coefficients().stream()
                .filter(row -> row.state() == state)
                .map(row -> row.component() == Component.SHAPE
                        ? "the shape " + row.term()
                        : Wording.quoted(row.term()) + " (" + row.component().id() + ")")
                .toList();
    }

    private static String fit(FittedModel model) {
        FitStatistics fit = model.estimate().statistics();
        Inference inference = model.estimate().inference();
        String cluster = model.settings().clusterColumn();
        String errors = inference.standardErrors() == Inference.StandardErrors.MODEL
                ? ""
                : cluster == null
                        ? " Standard errors are robust (sandwich)."
                        : " Standard errors allow for the clusters in " + Wording.quoted(cluster) + ".";
        return (fit.status() == Status.CONVERGED ? "The fit converged, with" : "The search ended with")
                + " log-likelihood " + Wording.twoDecimals(fit.logLik()) + ", AIC " + Wording.twoDecimals(fit.aic())
                + " and BIC " + Wording.twoDecimals(fit.bic()) + " for " + Wording.count(fit.parameters(), "parameter")
                + ". Among models of the same rows, a lower AIC or BIC is better." + errors
                + (inference.intervals() == Inference.Intervals.PROFILE
                        ? " Intervals come from the profile likelihood."
                        : "");
    }
}

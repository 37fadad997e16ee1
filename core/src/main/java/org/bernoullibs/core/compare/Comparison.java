package org.bernoullibs.core.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bernoullibs.core.learn.ModelTables;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;

/**
 * Models of the same rows, ranked.
 *
 * @param candidates best first by the criterion; those that failed come last
 * @param best the first candidate that is not on a boundary
 */
public record Comparison(
        Criterion criterion, List<Candidate> candidates, Optional<FittedModel> best, List<String> warnings) {
    public static final List<Column> COLUMNS = List.of(
            Column.integer("Rank"),
            Column.text("Model"),
            Column.text("Structure"),
            Column.text("Family"),
            Column.text("Status"),
            Column.bool("Selected"),
            Column.integer("Parameters"),
            Column.number("Log-likelihood"),
            Column.number("AIC"),
            Column.number("AIC difference"),
            Column.number("AIC weight"),
            Column.number("BIC"),
            Column.number("BIC difference"),
            Column.number("BIC weight"),
            Column.text("Note"));

    /** The names and types of {@link #variables}: the Learner's, so that either can feed the same workflow. */
    public static final List<Column> VARIABLES = ModelTables.VARIABLES;

    static final String NONE_CONVERGED = "Every model that could be fitted is on a boundary, so none is selected. "
            + "Add the tobit structure, choose fewer covariates, or switch the penalty on.";

    /** Models within this distance of each other fit about equally well (Burnham and Anderson). */
    private static final double CLOSE = 2;

    private static final int LISTED = 4;

    public Comparison {
        candidates = List.copyOf(candidates);
        warnings = List.copyOf(warnings);
    }

    /** The selected model, or an InputException that says why there is none. */
    public FittedModel requireBest() {
        return best.orElseThrow(() ->
                new InputException(NONE_CONVERGED + " " + candidates.get(0).note()));
    }

    /** The selected model's fit statistics; empty where there is none. */
    public Map<String, Object> variables() {
        return best.map(ModelTables::variables).orElse(Map.of());
    }

    public ResultTable table() {
        ResultTable.Builder table = ResultTable.builder(COLUMNS);
        int rank = 1;
        for (Candidate candidate : candidates) {
            ModelSpec spec = candidate.spec();
            Optional<FitStatistics> fit = candidate.statistics();
            table.add(
                    fit.isPresent() ? rank++ : null,
                    spec.label(),
                    spec.structure().id(),
                    spec.family().id(),
                    candidate.status(),
                    candidate.selected(),
                    fit.map(FitStatistics::parameters).orElse(null),
                    fit.map(FitStatistics::logLik).orElse(null),
                    candidate.aic().value(),
                    candidate.aic().difference(),
                    candidate.aic().weight(),
                    candidate.bic().value(),
                    candidate.bic().difference(),
                    candidate.bic().weight(),
                    candidate.note().isEmpty() ? null : candidate.note());
        }
        return table.build();
    }

    /** The ranking in plain words. */
    public List<String> sentences() {
        List<Candidate> fitted =
                candidates.stream().filter(one -> one.statistics().isPresent()).toList();
        List<Candidate> converged = fitted.stream()
                .filter(one -> one.statistics().orElseThrow().status() == Status.CONVERGED)
                .toList();
        List<String> sentences = new ArrayList<>();
        sentences.add("The ranking by " + criterion + " covers " + Wording.count(fitted.size(), "model")
                + " of the same "
                + Wording.count(fitted.get(0).statistics().orElseThrow().cases(), "case")
                + ", on the response's own scale. Lower is better."
                + (converged.size() == fitted.size()
                        ? ""
                        : " Those on a boundary (" + (fitted.size() - converged.size())
                                + ") are ranked, but never selected."));
        if (converged.isEmpty()) {
            return List.copyOf(sentences);
        }
        Candidate.Score chosen = converged.get(0).score(criterion);
        sentences.add("The selected model is " + converged.get(0).spec().label() + ", with " + criterion + " "
                + Wording.twoDecimals(chosen.value()) + " and " + Wording.percent(chosen.weight()) + " of the weight.");
        if (chosen.difference() > CLOSE) {
            sentences.add("A model on a boundary (" + fitted.get(0).spec().label() + ") fits better by "
                    + Wording.twoDecimals(chosen.difference())
                    + ". Read its note: it may show what the selected model misses.");
        }
        List<String> close = converged.stream()
                .skip(1)
                .filter(one -> one.score(criterion).value() - chosen.value() <= CLOSE)
                .map(one -> "(" + one.spec().label() + ")")
                .toList();
        if (!close.isEmpty()) {
            sentences.add("The data hardly tell it from " + Wording.list(close, LISTED)
                    + ", within 2 of it. Choose among them by what a non-detect means in your study.");
        } else if (converged.size() > 1) {
            sentences.add("The next one with a finite maximum is "
                    + converged.get(1).spec().label() + ", "
                    + Wording.twoDecimals(converged.get(1).score(criterion).value() - chosen.value()) + " behind.");
        }
        sentences.add("The best of these models may still fit badly: check its residuals.");
        return List.copyOf(sentences);
    }
}

package org.bernoullibs.core.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Fits several models and ranks them. The table is read once, so all candidates have the same rows and censoring: one
 * that cannot take those rows fails, and is never fitted to fewer.
 */
public final class Comparer {
    private static final double READING = 0.1;
    private static final double FITTING = 0.85;
    private static final int LISTED = 4;

    private final CompareSettings settings;
    private final ReadData data;
    private final List<Attempt> attempts = new ArrayList<>();
    private @Nullable FittedModel best;

    private record Attempt(ModelSpec spec, Optional<FitStatistics> statistics, String note) {
        double value(Criterion criterion) {
            return statistics.map(criterion::of).orElse(Double.NaN);
        }
    }

    private Comparer(CompareSettings settings, ReadData data) {
        this.settings = settings;
        this.data = data;
    }

    /**
     * Compares the models. One that fails is listed with its reason, and does not stop the others.
     *
     * @throws InputException where the table cannot be read, or no model at all can be fitted
     */
    public static Comparison compare(Table table, CompareSettings settings, Monitor monitor) {
        settings.check(table.columns());
        Comparer comparer =
                new Comparer(settings, DataReader.read(table, settings.dataAsRead(), monitor.part(0, READING)));
        List<ModelSpec> specs = settings.specs();
        double share = FITTING / specs.size();
        for (int i = 0; i < specs.size(); i++) {
            monitor.checkCancelled();
            monitor.progress(READING + i * share, "Fitting " + specs.get(i).label());
            comparer.attempt(specs.get(i), monitor.part(READING + i * share, READING + (i + 1) * share));
        }
        return comparer.finish(monitor.part(READING + FITTING, 1));
    }

    private void attempt(ModelSpec spec, Monitor monitor) {
        try {
            FittedModel model = fit(spec, Inference.DEFAULT, monitor);
            FitStatistics statistics = model.estimate().statistics();
            List<String> own = model.warnings().stream()
                    .filter(warning -> !data.warnings().contains(warning))
                    .toList();
            attempts.add(new Attempt(spec, Optional.of(statistics), String.join(" ", own)));
            Criterion criterion = settings.criterion();
            if (statistics.status() == Status.CONVERGED
                    && (best == null
                            || criterion.of(statistics)
                                    < criterion.of(best.estimate().statistics()))) {
                best = model;
            }
        } catch (InputException failure) {
            attempts.add(new Attempt(spec, Optional.empty(), String.valueOf(failure.getMessage())));
        }
    }

    private FittedModel fit(ModelSpec spec, Inference inference, Monitor monitor) {
        return Learner.fit(
                data, LearnSettings.of(settings.data()).withSpec(spec).withInference(inference), monitor);
    }

    private Comparison finish(Monitor monitor) {
        if (attempts.stream().allMatch(attempt -> attempt.statistics.isEmpty())) {
            throw new InputException("No model could be fitted. " + attempts.get(0).note);
        }
        // Profile intervals cost many fits, so only the winner gets the inference that was asked for.
        if (best != null && !settings.inference().equals(Inference.DEFAULT)) {
            best = fit(best.estimate().spec(), settings.inference(), monitor);
        }
        // NaN sorts last, and ties keep the order of the settings.
        attempts.sort(Comparator.comparingDouble(attempt -> attempt.value(settings.criterion())));
        List<Candidate> candidates = attempts.stream()
                .map(attempt -> new Candidate(
                        attempt.spec,
                        attempt.statistics,
                        score(attempt, Criterion.AIC),
                        score(attempt, Criterion.BIC),
                        best != null && best.estimate().spec().equals(attempt.spec),
                        attempt.note))
                .toList();
        return new Comparison(settings.criterion(), candidates, Optional.ofNullable(best), warnings(candidates));
    }

    private Candidate.Score score(Attempt attempt, Criterion criterion) {
        List<Double> values = attempts.stream()
                .flatMap(other -> other.statistics.stream())
                .map(criterion::of)
                .toList();
        double lowest = values.stream().mapToDouble(value -> value).min().orElseThrow();
        double total = values.stream()
                .mapToDouble(value -> Math.exp((lowest - value) / 2))
                .sum();
        double difference = attempt.value(criterion) - lowest;
        return new Candidate.Score(attempt.value(criterion), difference, Math.exp(-difference / 2) / total);
    }

    private List<String> warnings(List<Candidate> candidates) {
        List<String> warnings = new ArrayList<>(best == null ? data.warnings() : best.warnings());
        List<Candidate> failed = candidates.stream()
                .filter(candidate -> candidate.statistics().isEmpty())
                .toList();
        if (!failed.isEmpty()) {
            warnings.add(failed.size() + " of " + Wording.count(candidates.size(), "model") + " could not be fitted: "
                    + Wording.list(
                            failed.stream()
                                    .map(one -> "(" + one.spec().label() + ")")
                                    .toList(),
                            LISTED) + ". "
                    + failed.get(0).note());
        }
        if (best == null) {
            warnings.add(Comparison.NONE_CONVERGED);
        } else if (!candidates.get(0).selected()) {
            warnings.add("The model with the lowest " + settings.criterion() + " ("
                    + candidates.get(0).spec().label()
                    + ") is on a boundary, so the best one with a finite maximum was selected ("
                    + best.estimate().spec().label() + ").");
        }
        if (best != null
                && data.report().rowsDropped() > 0
                && !best.settings().columns().equals(settings.dataAsRead().columns())) {
            warnings.add("To be comparable, the selected model was fitted only to rows that have the logit covariates "
                    + "too, which it does not use. Fitted on its own, it may use more rows.");
        }
        if (settings.data().clusterColumn() != null) {
            warnings.add("AIC and BIC take the rows as independent, so the ranking ignores the clusters.");
        }
        return warnings;
    }
}

package org.bernoullibs.core.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.text.Wording;

/** What a predictor has to warn of: one sentence for each kind of finding, however many rows have it. */
final class Findings {
    final Tally missing = new Tally();
    final Tally unseen = new Tally();
    final Tally noLimit = new Tally();
    final Tally inestimable = new Tally();
    final Tally noNumber = new Tally();
    final Tally noInterval = new Tally();

    private final List<String> ofTheModel = new ArrayList<>();

    Findings(Estimate estimate, PredictSettings settings, Evaluator evaluator) {
        if (estimate.statistics().status() == Status.BOUNDARY) {
            ofTheModel.add(
                    "The model's fit ended on a boundary, so it may be far off for rows unlike those that it was fitted to.");
        }
        List<String> absent = settings.predictions().stream()
                .filter(prediction -> !evaluator.exists(prediction))
                .map(prediction -> Wording.quoted(prediction.columnName()))
                .toList();
        if (!absent.isEmpty()) {
            ofTheModel.add("The fitted " + estimate.spec().family().label()
                    + " distribution has so heavy a tail that it has no mean. "
                    + Wording.list(absent, absent.size()) + (absent.size() == 1 ? " is" : " are")
                    + " therefore missing. Use the median or a quantile.");
        }
    }

    List<String> warnings() {
        Stream<Optional<String>> ofRows = Stream.of(
                missing.sentence("Predictions are missing for", " with a missing covariate."),
                unseen.sentence("Predictions are missing for", " with a category that the model was not fitted to."),
                noLimit.sentence(
                        "The predictions that need a detection limit are missing for",
                        " without one. Give a limit or a limit column."),
                inestimable.sentence(
                        "The model cannot estimate",
                        ": its data never varied an aliased term in that way. The predictions take that term to have no effect."),
                noNumber.sentence(
                        "Some predictions are missing for",
                        ", where they are too extreme to compute. Check the covariates' units."),
                noInterval.sentence(
                        "Some confidence intervals are missing for",
                        ", where the data do not bound the prediction, as on a boundary or with an aliased term."));
        return Stream.concat(ofTheModel.stream(), ofRows.flatMap(Optional::stream))
                .toList();
    }
}

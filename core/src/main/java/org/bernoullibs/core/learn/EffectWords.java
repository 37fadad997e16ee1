package org.bernoullibs.core.learn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.text.Wording;

/** What the coefficients say, one sentence each. Only a coefficient that was estimated gets one. */
final class EffectWords {
    private static final int MOST_PER_COMPONENT = 8;

    /** Outside these sizes a log ratio reads as 1.00 or as an astronomical number, so it is told for another step. */
    private static final double SMALLEST_LOG_RATIO = 0.02;

    private static final double LARGEST_LOG_RATIO = 12;

    private final Estimate estimate;
    private final ModelSpec spec;
    private final String response;

    /** A slope, with the covariate that it belongs to and its position among that covariate's terms. */
    private record Effect(Coefficient slope, Covariate covariate, int term) {
        double strength() {
            return slope.se() > 0 ? Math.abs(slope.value() / slope.se()) : 0;
        }
    }

    EffectWords(FittedModel model) {
        this.estimate = model.estimate();
        this.spec = estimate.spec();
        this.response = Wording.quoted(model.settings().response().column());
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (spec.structure().hasLogit()) {
            sentences.addAll(component(Component.LOGIT, estimate.logit()));
        }
        sentences.addAll(component(Component.CONTINUOUS, estimate.continuous()));
        return sentences;
    }

    private List<String> component(Component component, Design design) {
        List<Coefficient> rows = estimate.coefficients().stream()
                .filter(row -> row.component() == component)
                .toList();
        if (rows.size() == 1) {
            return rows.get(0).state() == Coefficient.State.ESTIMATED ? level(rows.get(0)) : List.of();
        }
        List<Effect> effects = new ArrayList<>();
        for (Covariate covariate : design.covariates()) {
            int start = 1 + effects.size();
            IntStream.range(0, covariate.width())
                    .forEach(term -> effects.add(new Effect(rows.get(start + term), covariate, term)));
        }
        effects.removeIf(effect -> effect.slope.state() != Coefficient.State.ESTIMATED);
        List<Effect> told = effects.stream()
                .sorted(Comparator.comparingDouble(Effect::strength).reversed())
                .limit(MOST_PER_COMPONENT)
                .toList();
        boolean adjusted = design.covariates().size() > 1;
        List<String> sentences = new ArrayList<>();
        effects.stream().filter(told::contains).forEach(effect -> sentences.add(effect(effect, adjusted)));
        if (effects.size() > told.size()) {
            sentences.add("Those are the clearest effects in the " + component.id() + " component. The table has "
                    + Wording.whole(effects.size() - told.size()) + " more.");
        }
        return sentences;
    }

    /** A component without covariates has one level to tell. */
    private List<String> level(Coefficient intercept) {
        if (intercept.component() == Component.LOGIT) {
            return List.of("An estimated " + share(intercept.value()) + " of the subjects are responders"
                    + interval(intercept, EffectWords::share) + ".");
        }
        // The intercept's interval is the median's only where no shape moves the median.
        double offset = estimate.distribution().quantile(0.5);
        boolean runaway = estimate.coefficients().stream()
                .anyMatch(row -> row.component() == Component.SHAPE && row.state() != Coefficient.State.ESTIMATED);
        if (runaway) {
            return List.of();
        }
        DoubleFunction<String> median = mu -> Wording.number(spec.family().toResponse(mu + offset));
        return List.of("The " + median() + " is an estimated " + median.apply(intercept.value())
                + (Math.abs(offset) < 1e-12 ? interval(intercept, median) : "") + ".");
    }

    private String effect(Effect effect, boolean adjusted) {
        Coefficient slope = effect.slope;
        boolean ratio = slope.component() == Component.LOGIT || spec.family().logScale();
        String column = Wording.quoted(effect.covariate.column());
        double step = ratio && effect.covariate instanceof Covariate.Numeric ? step(slope) : 1;
        String change = effect.covariate instanceof Covariate.Categorical category
                ? "where " + column + " is " + Wording.quoted(category.levels().get(effect.term + 1)) + " and not "
                        + Wording.quoted(category.levels().get(0))
                : "where " + column + " is higher by " + Wording.exact(step);
        String subject = slope.component() == Component.LOGIT ? "odds of being a responder are" : median() + " is";
        DoubleFunction<String> scale = ratio ? value -> ratio(step * value) : Wording::number;
        String size = scale.apply(slope.value());
        boolean open = !(slope.lower() > 0 || slope.upper() < 0);
        return "The " + subject + (ratio ? " " + size + " times as high" : " shifted by " + size)
                + interval(slope, scale)
                + " " + change + (adjusted ? ", other covariates being equal." : ".")
                + (open ? " The direction is uncertain." : "");
    }

    /** What the continuous component is about. Truncation at the limit bends the detects' own median. */
    private String median() {
        if (spec.structure().usesDetectLimits()) {
            return "median of " + response + " before truncation at the limit";
        }
        return "median of " + response + (spec.structure().hasLogit() ? " among responders" : "");
    }

    /** A power of ten by which to change a numeric covariate, so that its ratio has digits worth reading. */
    private static double step(Coefficient slope) {
        double size = Math.abs(slope.value()) + (slope.se() > 0 ? 2 * slope.se() : 0);
        if (size > LARGEST_LOG_RATIO) {
            return Math.pow(10, Math.floor(Math.log10(2 / size)));
        }
        return size > 0 && size < SMALLEST_LOG_RATIO
                ? Math.pow(10, Math.ceil(Math.log10(SMALLEST_LOG_RATIO / size)))
                : 1;
    }

    /** A profile interval may have an open end. */
    private String interval(Coefficient row, DoubleFunction<String> words) {
        String name = " (" + Wording.exact(100 * estimate.inference().level()) + "% interval ";
        if (Double.isNaN(row.lower())) {
            return Double.isNaN(row.upper()) ? "" : name + "up to " + words.apply(row.upper()) + ", with no lower end)";
        }
        return Double.isNaN(row.upper())
                ? name + "from " + words.apply(row.lower()) + ", with no upper end)"
                : name + words.apply(row.lower()) + " to " + words.apply(row.upper()) + ")";
    }

    /** Rounding must not hide on which side of 1 a ratio lies. */
    private static String ratio(double log) {
        double value = Math.exp(log);
        String rounded = Wording.number(value);
        return rounded.equals("1")
                ? Wording.exact(
                        1 + new BigDecimal(value - 1).round(new MathContext(1)).doubleValue())
                : rounded;
    }

    private static String share(double logit) {
        return Wording.percent(1 / (1 + Math.exp(-logit)));
    }
}

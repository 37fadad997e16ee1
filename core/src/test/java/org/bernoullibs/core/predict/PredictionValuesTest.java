package org.bernoullibs.core.predict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.Models;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.table.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PredictionValuesTest {
    private static final int CELLS = 60_000;

    static List<ModelSpec> specs() {
        return Models.specs();
    }

    @Test
    void haitiAgreesWithTheReference() {
        JsonObject reference = JsonParser.parseString(Tables.shared("reference/haiti-derived.json"))
                .getAsJsonObject();
        FittedModel model = Learner.learn(Tables.haiti(), LearnSettings.of(Tables.haitiSettings()), Tables.SILENT)
                .model();
        Map<String, String> renamed = Map.of("quantile", "quantile90", "pAbove", "pAbove1");
        assertEquals(8, reference.getAsJsonArray("predictions").size());
        for (JsonElement element : reference.getAsJsonArray("predictions")) {
            JsonObject expected = element.getAsJsonObject();
            Tables.Rows child = Tables.of(
                            Tables.HAITI_COVARIATES.stream().map(Column::number).toArray(Column[]::new))
                    .add(Tables.HAITI_COVARIATES.stream()
                            .map(name -> expected.get(name).getAsDouble())
                            .toArray());
            Scoring scoring = Scoring.of(model, Scoring.ALL, child);
            for (Prediction prediction : Prediction.values()) {
                double value = expected.get(renamed.getOrDefault(prediction.key(), prediction.key()))
                        .getAsDouble();
                assertEquals(value, scoring.get(prediction.key()), 1e-5 * value, prediction.key());
            }
            assertEquals(List.of(), scoring.warnings());
        }
    }

    /** The expected values come from each family's CDF as the method defines it, with no code of the product. */
    @ParameterizedTest
    @MethodSource("specs")
    void everyModelAgreesWithNumericalIntegration(ModelSpec spec) {
        double mu = 0.3 + 0.8 * -0.25;
        double limit = 0.8;
        String structure = spec.structure().id();
        boolean log = spec.family().logScale();
        double tau = structure.equals("tobit") ? 1 : 1 / (1 + Math.exp(-1.4));
        DoubleUnaryOperator family = t -> log && t <= 0 ? 0 : cdf(spec.family().id(), (log ? Math.log(t) : t) - mu);
        double cut = structure.equals("hurdle") ? family.applyAsDouble(limit) : 0;
        DoubleUnaryOperator responders = t -> Math.max(0, family.applyAsDouble(t) - cut) / (1 - cut);
        DoubleUnaryOperator everyone = t -> (t >= 0 ? 1 - tau : 0) + tau * responders.applyAsDouble(t);
        boolean hides = structure.equals("mixture") || structure.equals("tobit");
        double nonDetect = hides ? everyone.applyAsDouble(limit) : 1 - tau;
        double below = partialMean(responders, log, limit, -1);
        double mean = below + partialMean(responders, log, limit, 1);

        FittedModel model = Models.of(spec, Models.parameters(spec));
        Tables.Rows subject = Scoring.subjects().add("b", -0.25);
        Scoring scoring = Scoring.of(model, Scoring.ALL.withLimit(limit), subject);
        assertEquals(tau, scoring.get("pResponder"), 1e-12);
        assertEquals(1 - nonDetect, scoring.get("pDetect"), 1e-12);
        assertEquals((1 - tau) / nonDetect, scoring.get("pNonResponderGivenNonDetect"), 1e-12);
        assertEquals(inverse(responders, 0.5), scoring.get("responderMedian"), 1e-9);
        assertEquals(mean, scoring.get("responderMean"), 2e-6);
        assertEquals(tau * mean, scoring.get("mean"), 2e-6);
        assertEquals(hides ? tau * below / nonDetect : 0, scoring.get("meanGivenNonDetect"), 2e-6);
        assertEquals(List.of(), scoring.warnings());
        for (double q : new double[] {0.01, 0.15, 0.45, 0.6, 0.999}) {
            double c = 8 * q - 1.2;
            Scoring other = Scoring.of(
                    model, Scoring.ALL.withLimit(limit).withQuantile(q).withThreshold(c), subject);
            assertEquals(inverse(everyone, q), other.get("quantile"), 1e-8, "quantile " + q);
            assertEquals(1 - everyone.applyAsDouble(c), other.get("pAbove"), 1e-12, "above " + c);
        }
    }

    private static double cdf(String family, double e) {
        double z = e / 0.6;
        return switch (family) {
            case "bs" -> phi(2 / 0.6 * Math.sinh(e / 2));
            case "lognormal", "normal" -> phi(z);
            case "log-power-normal" -> Math.pow(phi(z), 1.7);
            case "weibull" -> -Math.expm1(-Math.exp(z));
            case "loglogistic" -> 1 / (1 + Math.exp(-z));
            case "t" -> 0.5 + z * (z * z + 6) / (2 * Math.pow(z * z + 4, 1.5));
            default -> throw new AssertionError("Give this test the CDF of " + family);
        };
    }

    private static double phi(double z) {
        return Erfc.value(-z / Math.sqrt(2)) / 2;
    }

    /** The integral of t dF(t) from the limit outwards, over cells that widen. */
    private static double partialMean(DoubleUnaryOperator cdf, boolean log, double limit, int side) {
        DoubleUnaryOperator at = u -> log ? limit * Math.exp(side * 23 * u * u) : limit + side * Math.sinh(7 * u);
        double sum = 0;
        double last = cdf.applyAsDouble(limit);
        for (int i = 1; i <= CELLS; i++) {
            double next = cdf.applyAsDouble(at.applyAsDouble((double) i / CELLS));
            sum += at.applyAsDouble((i - 0.5) / CELLS) * side * (next - last);
            last = next;
        }
        return sum;
    }

    private static double inverse(DoubleUnaryOperator cdf, double p) {
        double low = -1e4;
        double high = 1e4;
        for (int i = 0; i < 80; i++) {
            double middle = (low + high) / 2;
            if (cdf.applyAsDouble(middle) >= p) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}

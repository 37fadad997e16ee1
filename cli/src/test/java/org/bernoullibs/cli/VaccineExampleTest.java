package org.bernoullibs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

/** Says how examples/vaccine.csv was simulated. */
class VaccineExampleTest {
    private static final List<String> VACCINES = List.of("adjuvanted", "high-dose", "standard");
    /** In the order of the fit's coefficients: continuous, logit, alpha. */
    private static final double[] TRUTH = {5.4, -0.3, -0.8, -0.02, 2.0, -0.6, -1.5, 0.8};

    private static final int LIMIT = 10;

    static String simulate() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("subject,vaccine,age,titre\n");
        for (int subject = 1; subject <= 360; subject++) {
            int arm = subject % 3;
            int age = 18 + random.nextInt(63);
            double mu = TRUTH[0] + (arm == 0 ? 0 : TRUTH[arm]) + TRUTH[3] * age;
            double eta = TRUTH[4] + (arm == 0 ? 0 : TRUTH[4 + arm]);
            Outcome outcome = Structures.MIXTURE.outcome(Families.BS, Families.BS.at(TRUTH[7]), mu, eta, LIMIT);
            boolean responder = random.nextDouble() < outcome.pResponder();
            double value = outcome.responderQuantile(random.nextDouble());
            String titre = responder && outcome.detects(value)
                    ? BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString()
                    : "<" + LIMIT;
            rows.append(String.format(Locale.ROOT, "S%03d,%s,%d,%s", subject, VACCINES.get(arm), age, titre))
                    .append('\n');
        }
        return rows.toString();
    }

    @Test
    void theFileIsWhatTheModelGives() throws IOException {
        assertEquals(simulate().lines().toList(), Files.readAllLines(Run.VACCINE));
    }

    @Test
    void itsFitConvergesNearTheTruthWithoutAWarning() {
        Run run = Run.of("fit", Run.VACCINE, Run.VACCINE_MODEL, "--json");
        assertEquals("", run.err());
        assertEquals("converged", run.object().get("status").getAsString());
        List<JsonObject> coefficients = Run.objects(run.object().get("coefficients"));
        for (int j = 0; j < TRUTH.length; j++) {
            JsonObject row = coefficients.get(j);
            assertEquals(
                    TRUTH[j],
                    row.get("estimate").getAsDouble(),
                    3 * row.get("se").getAsDouble());
        }
    }
}

package org.bernoullibs.core.residual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.simulate.Samples;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

/** Against an independent implementation in R, on the paper's data. */
class HaitiResidualsTest {
    private static ResidualResult check(Structure structure, Family family) {
        LearnSettings settings =
                LearnSettings.of(Tables.haitiSettings()).withSpec(new ModelSpec(structure, family, false));
        FittedModel model = Learner.learn(Tables.haiti(), settings, Samples.ONE).model();
        return Residuals.compute(model, Tables.haiti(), ResidualSettings.DEFAULT.withReplicates(199), Samples.MANY);
    }

    @Test
    void residualsAndCookDistancesAgree() {
        JsonObject reference = JsonParser.parseString(Tables.shared("reference/haiti-derived.json"))
                .getAsJsonObject();
        ResidualResult result = check(Structures.MIXTURE, Families.BS);
        JsonArray gcs = reference.getAsJsonArray("gcsResiduals");
        assertEquals(330, gcs.size());
        for (int row = 0; row < gcs.size(); row++) {
            assertEquals(gcs.get(row).getAsDouble(), result.rows().of(Diagnostic.GCS)[row], 1e-5);
        }
        JsonArray largest = reference.getAsJsonArray("largestOneStepCookDistances");
        for (int k = 0; k < 5; k++) {
            JsonObject expected = largest.get(k).getAsJsonObject();
            RowPoint point = result.checks().mostInfluential().get(k);
            assertEquals(expected.get("obs").getAsLong(), point.row());
            assertEquals(expected.get("scoreTimesCovarianceTimesScore").getAsDouble(), point.cookDistance(), 1e-5);
        }
    }

    @Test
    void theEnvelopeRejectsTobitNormal() {
        assertTrue(check(Structures.TOBIT, Families.NORMAL)
                        .checks()
                        .test()
                        .orElseThrow()
                        .pValue()
                <= 0.005);
    }
}

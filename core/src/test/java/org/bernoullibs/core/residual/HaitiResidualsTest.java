package org.bernoullibs.core.residual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.simulate.Samples;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;

/** Against an independent implementation in R, on the paper's data. */
class HaitiResidualsTest {
    private static Path shared(String name) {
        Path file = Path.of(System.getProperty("bernoullibs.shared", "../../shared"), name);
        assumeTrue(Files.exists(file), "Skipped, since the shared folder has no " + name);
        return file;
    }

    private static ResidualResult check(Structure structure, Family family) throws IOException {
        ResultTable.Builder rows = ResultTable.builder(
                Stream.of("obs", "IU", "EZ", "HI", "FEM").map(Column::number).toList());
        Files.readAllLines(shared("data/haiti_measles.csv")).stream()
                .skip(1)
                .forEach(line -> rows.add(
                        Stream.of(line.split(",", -1)).map(Double::valueOf).toArray()));
        List<String> covariates = List.of("EZ", "HI", "FEM");
        DataSettings settings = DataSettings.of(
                ResponseSettings.of("IU").withLimit(Limit.of(0.1)), CovariateSettings.of(covariates, covariates));
        FittedModel model = Samples.fit(rows.build(), settings, Samples.scenario(structure, family));
        return Residuals.compute(
                model, Samples.input(rows.build()), ResidualSettings.DEFAULT.withReplicates(199), Samples.MANY);
    }

    @Test
    void residualsAndCookDistancesAgree() throws IOException {
        JsonObject reference = JsonParser.parseString(Files.readString(shared("reference/haiti-derived.json")))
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
    void theEnvelopeRejectsTobitNormal() throws IOException {
        assertTrue(check(Structures.TOBIT, Families.NORMAL)
                        .checks()
                        .test()
                        .orElseThrow()
                        .pValue()
                <= 0.005);
    }
}

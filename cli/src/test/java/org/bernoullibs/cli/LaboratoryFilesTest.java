package org.bernoullibs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files as they were saved. The counts come from a separate script that splits lines and looks for "&lt;". */
class LaboratoryFilesTest {

    @ParameterizedTest
    @CsvSource({
        "berlin_lageso_letzte-o.csv, Eco, 39, 24, 1",
        "berlin_lageso_letzte-o.csv, Ente, 39, 22, 1",
        "berlin_lageso_letzte-o.csv, cb, 39, 31, 1",
        "gwsdat_ComprehensiveExample_WellData.csv, Result, 1844, 615, 8",
        "kwb_phreeqc-input.csv, N(3), 7, 6, 1",
        "kwb_phreeqc-input.csv, N(5), 7, 7, 1",
        "kwb_phreeqc-input.csv, S(6), 7, 1, 1",
        "kwb_phreeqc-input.csv, Br, 7, 2, 1",
        "kwb_phreeqc-input.csv, C(4), 6, 0, 0",
        "kwb_phreeqc-input.csv, temp, 6, 0, 0"
    })
    void responsesAreCounted(String file, String column, int rows, int nonDetects, int limits) {
        JsonObject all = Run.of("summary", Run.shared("data/raw/" + file), "--json --response", column)
                .list()
                .get(0);
        assertEquals(
                List.of(rows, nonDetects, limits),
                List.of(
                        all.get("rows").getAsInt(),
                        all.get("nonDetects").getAsInt(),
                        all.get("distinctLimits").getAsInt()));
    }

    @Test
    void thousandsAreGrouped() {
        Path file = Run.shared("data/raw/kwb_phreeqc-input.csv");
        assertEquals(
                3124.0 / 7,
                Run.of("summary", file, "--response Cl --json")
                        .list()
                        .get(0)
                        .get("mean")
                        .getAsDouble(),
                1e-9);
    }

    @Test
    void aLevelWithATrailingBlankJoinsItsOwn() {
        Path file = Run.shared("data/raw/gwsdat_ComprehensiveExample_WellData.csv");
        List<Integer> toluene = Run.of("summary", file, "--response Result --group Constituent --json").list().stream()
                .filter(group -> group.get("group").getAsString().startsWith("Toluene"))
                .map(group -> group.get("rows").getAsInt())
                .toList();
        assertEquals(List.of(312 + 79), toluene);
    }

    @Test
    void mappedFlagsFitAsTheSameLimitsInTextDo() {
        Path file = Run.shared("data/hiv_uti_viral_load.csv");
        String model = "--response RNA --censored-column RNAcens --continuous Fup --structure tobit --family lognormal";
        Run.of("fit", file, model).refused("RNAcens", "\"2\"", "--flag-code");
        JsonObject fit = Run.of("fit", file, model, "--flag-code 2=above --cluster-column subject --json")
                .object();
        assertEquals(7, fit.get("aboveLimit").getAsInt());
        assertEquals(-4094.017024, fit.get("logLik").getAsDouble(), 1e-4);
        assertEquals("cluster", fit.get("standardErrors").getAsString());
    }
}

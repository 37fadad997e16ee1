package org.bernoullibs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bernoullibs.cli.Run.VACCINE;
import static org.bernoullibs.cli.Run.VACCINE_MODEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String STUDY =
            "study --alpha 0.2 --beta1 0.2,0.5 --beta2 1,2 --limit 1 --rows 80 --replicates 12";

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void fit() {
        model = folder.resolve("model.json");
        Run.of("fit", VACCINE, VACCINE_MODEL, "--save", model).succeeded();
    }

    private static Run predict(String rows, String flags) {
        return Run.withInput(rows.getBytes(UTF_8), "predict", model, "-", flags);
    }

    private static List<String> terms(JsonObject fit) {
        return Run.objects(fit.get("coefficients")).stream()
                .map(row -> row.get("term").getAsString())
                .toList();
    }

    @Test
    void fitPrintsASummaryToRead() {
        String text = Run.of("fit", VACCINE, VACCINE_MODEL, "--term-tests")
                .succeeded()
                .out();
        for (String part :
                List.of("converged", "vaccine=standard", "Std. Err.", "LR statistic", "non-detects", "AIC")) {
            assertTrue(text.contains(part), part);
        }
    }

    @Test
    void resultsDependOnNeitherLocaleNorThreads() {
        Run plain = Run.of("fit", VACCINE, VACCINE_MODEL, "--threads 1");
        Run json = Run.of("fit", VACCINE, VACCINE_MODEL, "--threads 1 --json");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(plain, Run.of("fit", VACCINE, VACCINE_MODEL, "--threads 3 --ci WALD --missing DROP"));
                assertEquals(json, Run.of("fit", VACCINE, VACCINE_MODEL, "--threads 3 --json"));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void dataFlagsReachTheFit() {
        JsonObject fit = Run.of(
                        "fit",
                        VACCINE,
                        VACCINE_MODEL,
                        "--reference vaccine=standard --dilution 2 --upper-limit 500 --json")
                .object();
        assertEquals(
                List.of("Intercept", "vaccine=adjuvanted", "vaccine=high-dose"),
                terms(fit).subList(0, 3));
        assertEquals(0, fit.get("exact").getAsInt());
        assertTrue(fit.get("aboveLimit").getAsInt() > 0 && fit.get("intervals").getAsInt() > 0);
    }

    @Test
    void tobitSaysThatItIgnoresTheLogitCovariates() {
        Run.of("fit", VACCINE, VACCINE_MODEL, "--structure tobit").succeeded().said("--logit was ignored");
    }

    @Test
    void aNameMayHoldACommaOrAnAtSign() {
        byte[] rows = "y,\"Fe, total\",@g\n1,1,1\n2,3,2\n<1,2,1\n4,5,2\n3,1,1\n7,2,2\n".getBytes(UTF_8);
        List<String> names = List.of("--continuous", "\"Fe, total\",@g", "--categorical", "@g");
        JsonObject fit = Run.withInput(rows, "fit - --response y --structure tobit --json", names)
                .object();
        assertEquals(List.of("Intercept", "Fe, total", "@g=2", "alpha"), terms(fit));
    }

    @Test
    void aBoundaryFitSucceedsUnlessAskedToFail() {
        StringBuilder rows = new StringBuilder("y,g\n");
        for (int i = 0; i < 30; i++) {
            rows.append(2 + i % 7)
                    .append(",a\n")
                    .append(i % 2 == 0 ? "<0.1" : 3 + i % 5)
                    .append(",b\n");
        }
        byte[] separated = rows.toString().getBytes(UTF_8);
        Run run =
                Run.withInput(separated, "fit - --response y --logit g --json").said("Warning:");
        assertEquals("boundary", run.object().get("status").getAsString());
        assertTrue(Run.objects(run.object().get("coefficients")).stream()
                .anyMatch(row -> row.get("se").isJsonNull()));
        Run.withInput(separated, "fit - --response y --logit g --fail-on-boundary")
                .refused("boundary");
    }

    @Test
    void predictKeepsEveryRowAndNeverScoresAnUnseenLevel() {
        String rows = "vaccine,age\nstandard,30\nplacebo,30\nstandard,\n";
        Run run = predict(rows, "--json").said("placebo");
        assertEquals(
                List.of(false, true, true),
                run.list().stream().map(row -> row.get("mean").isJsonNull()).toList());
        assertTrue(run.list().get(0).get("pAbove").isJsonNull());
        predict(rows, "--fail-on-unseen").refused("placebo", "line 3");
        predict(rows + "standard,old\n", "").refused("old", "line 5");
        assertEquals(List.of(), predict("vaccine,age\n", "--json").list());
    }

    @Test
    void predictFindsTheDecimalMarkOfItsOwnFile() {
        assertEquals(
                predict("vaccine,age\nstandard,30.125\nstandard,0.5\n", "--json")
                        .list(),
                predict("vaccine;age\nstandard;30,125\nstandard;0,5\n", "--json")
                        .list());
    }

    @Test
    void aLimitColumnOfNewRowsIsMatchedInAnyCase() {
        byte[] rows = "vaccine,age,LOD\nstandard,30,80\n".getBytes(UTF_8);
        for (String command : List.of("predict", "simulate")) {
            assertEquals(
                    Run.withInput(rows, command, model, "- --json --limit 80").list(),
                    Run.withInput(rows, command, model, "- --json --limit-column lod")
                            .list());
        }
    }

    @Test
    void anErrorOffersOnlyFlagsThatItsCommandTakes() {
        byte[] rows = "vaccine,age,titre\nstandard,30,40\nstandard,31,faint\n".getBytes(UTF_8);
        Run.withInput(rows, "fit - --response titre").refused("(See --non-detect-word, --missing-word.)");
        Run.withInput(rows, "residuals", model, "-")
                .refused("(See --missing-word. The model holds --non-detect-word; to change that, fit it again.)");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void oneDeviceCannotTakeTwoResults() {
        Run.of("fit", VACCINE, VACCINE_MODEL, "--save /dev/null --output /dev/null")
                .refused("two results");
    }

    @Test
    void csvKeepsTextAsTextAndReadsBack() {
        String rows = "=1+1,vaccine,age\n@SUM(A1),standard,-0.5\n\"\t-2+3\",standard,1\n+,standard,1\n";
        Run run = predict(rows, "--predictions mean");
        List<String> starts = List.of("'=1+1,vaccine,age,Mean", "'@SUM(A1),standard,-0.5,", "'-2+3,", "+,");
        for (int i = 0; i < starts.size(); i++) {
            assertTrue(run.lines().get(i).startsWith(starts.get(i)), run.out());
        }
        List<JsonObject> groups = Run.withInput(
                        run.out().getBytes(UTF_8), "summary - --response age --group =1+1 --json")
                .list();
        assertEquals("@SUM(A1)", groups.get(3).get("group").getAsString());
    }

    @Test
    void residualsFollowTheSeed() throws IOException {
        Run first = Run.of("residuals", model, VACCINE, "--seed 7");
        assertEquals(Files.readAllLines(VACCINE).size(), first.lines().size());
        assertEquals(first, Run.of("residuals", model, VACCINE, "--seed 7 --threads 1"));
        assertNotEquals(first, Run.of("residuals", model, VACCINE, "--seed 8"));
        Run.of("residuals", model, VACCINE, "--envelope --replicates 19")
                .succeeded()
                .said("envelope test", "19");
    }

    @Test
    void simulatedRowsGoStraightIntoAFit() {
        byte[] rows = Run.of("simulate --rows 3000 --alpha 0.2 --beta1 -0.1,0.8")
                .succeeded()
                .out()
                .getBytes(UTF_8);
        JsonObject fit = Run.withInput(
                        rows, "fit - --response Value --censored-column Non-detect --continuous x --logit x --json")
                .object();
        List<Double> truth = List.of(-0.1, 0.8, 1.0, 2.0, 0.2);
        for (int j = 0; j < truth.size(); j++) {
            JsonObject row = Run.objects(fit.get("coefficients")).get(j);
            assertEquals(
                    truth.get(j),
                    row.get("estimate").getAsDouble(),
                    4 * row.get("se").getAsDouble());
        }
        assertTrue(Run.of("simulate", model, VACCINE)
                .lines()
                .get(0)
                .startsWith("subject,vaccine,age,titre,Simulated value"));
        Run.of("simulate", model, VACCINE, "--sigma 2").refused("--alpha", "with a model");
        Run.of("simulate", model).refused("FILE");
    }

    @Test
    void mergedRangesGiveTheSingleRunExactly() {
        Path first = folder.resolve("first.csv");
        Path second = folder.resolve("second.csv");
        Run.of(STUDY, "--range 1-5 --save-replicates", first).succeeded().said("only replicates 1 to 5");
        Run.of(STUDY, "--range 6-12 --threads 1 --save-replicates", second).succeeded();
        assertEquals(Run.of(STUDY, "--json").succeeded(), Run.of(STUDY, "--json --merge", second, first));
        Run.of(STUDY, "--seed 2 --merge", second, first).refused("settings");
        Run.of(STUDY, "--range 6-13").refused("13");
    }

    @Test
    void compareSavesItsBestModel() {
        Path best = folder.resolve("best.json");
        Run run =
                Run.of("compare", VACCINE, VACCINE_MODEL, "--structure tobit,mixture --family bs --json --save", best);
        assertEquals("mixture", run.list().get(0).get("structure").getAsString());
        assertEquals(Run.of("predict", model, VACCINE), Run.of("predict", best, VACCINE));
    }

    @Test
    void everyReportIsAPageOnWhichTextStaysText() throws IOException {
        Path data = Files.writeString(
                folder.resolve("script.csv"), Files.readString(VACCINE).replace("titre", "<script>"));
        Path saved = folder.resolve("script.json");
        String response = "--response <script>";
        List<List<Object>> commands = List.of(
                List.of("fit", data, response, "--envelope-replicates 19 --save", saved),
                List.of("residuals", saved, data, "--replicates 19"),
                List.of("summary", data, response, "--group vaccine"),
                List.of("compare", data, response, "--family bs"),
                List.of(STUDY));
        for (List<Object> command : commands) {
            Path page = folder.resolve("page.html");
            Object[] parts =
                    Stream.concat(command.stream(), Stream.of("--report", page)).toArray();
            Run.of(parts).succeeded();
            assertTrue(Files.readString(page).contains("<svg"), command::toString);
            assertFalse(Files.readString(page).contains("<script"), command::toString);
            Files.delete(page);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--limit 0,5|decimal point",
                "--limit NaN|not a number",
                "--limit 1 --limit-column age|not both",
                "--family gamma|lognormal",
                "--se robust|sandwich",
                "--level 95|0.95",
                "--threads 0|1 or more",
                "--limt 1|Did you mean --limit",
                "--reverse-flag|--censored-column",
                "--censored-column subject --flag-code 2|two parts",
                "--categorical subject|no covariate",
                "--encoding klingon|no encoding",
                "--separator ab|one character",
                "--envelope-replicates 3|19",
                "--continuous subject|ID",
                "--weight-column wt|no column"
            })
    void aWrongFlagGetsOneMessage(String flags, String word) {
        Run.of("fit", VACCINE, VACCINE_MODEL, flags).refused(word);
    }

    @Test
    void aWrongModelGetsOneMessage() throws IOException {
        Run.of("predict", VACCINE, model).refused("model", "vaccine.csv");
        Path cut = Files.writeString(
                folder.resolve("cut.json"), Files.readString(model).substring(0, 200));
        Run.of("predict", cut, VACCINE).refused("cut.json");
    }

    @Test
    void helpAndUsage() {
        assertTrue(Run.of("--help").succeeded().out().contains("residuals"));
        assertTrue(Run.of("fit --help").succeeded().out().contains("--censored-column"));
        assertTrue(Run.of("--version").succeeded().out().startsWith("bernoulli-bs "));
        assertEquals(Main.USAGE, Run.of().status());
        Run.of("fit", VACCINE).refused("--response");
        Run.of("predit").refused("predict");
    }
}

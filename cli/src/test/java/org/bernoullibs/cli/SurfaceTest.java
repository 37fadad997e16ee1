package org.bernoullibs.cli;

import static org.bernoullibs.cli.Run.VACCINE;
import static org.bernoullibs.cli.Run.VACCINE_MODEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts rely on the flags and JSON keys in surface.txt. Lines are added to that file, and never removed. */
class SurfaceTest {
    private static final Path RECORD = Run.ROOT.resolve("cli/src/test/resources/org/bernoullibs/cli/surface.txt");

    @TempDir
    Path folder;

    private final Set<String> surface = new TreeSet<>();

    private static Set<String> flags() {
        Set<String> flags = new TreeSet<>();
        Main.parser("")
                .getSubcommands()
                .forEach((name, command) ->
                        command.getCommandSpec().optionsMap().keySet().forEach(flag -> flags.add(name + " " + flag)));
        return flags;
    }

    private void keys(String owner, JsonObject object) {
        object.keySet().forEach(key -> surface.add(owner + "." + key));
    }

    private void keys(String owner, Object... command) {
        keys(owner, Run.of(command).list().get(0));
    }

    private void collect() throws IOException {
        surface.addAll(flags());
        Path model = folder.resolve("model.json");
        Path test = folder.resolve("test.json");
        JsonObject fit = Run.of("fit", VACCINE, VACCINE_MODEL, "--term-tests --json --save", model)
                .object();
        keys("fit", fit);
        keys("fit.coefficients", Run.objects(fit.get("coefficients")).get(0));
        keys("fit.tests", Run.objects(fit.get("tests")).get(0));
        keys("predict", "predict", model, VACCINE, "--json --threshold 40 --intervals");
        keys("residuals", "residuals", model, VACCINE, "--json --replicates 19 --test", test);
        keys("residuals test", JsonParser.parseString(Files.readString(test)).getAsJsonObject());
        keys("simulate", "simulate --json --truth --rows 1");
        keys("simulate", "simulate", model, VACCINE, "--json --truth");
        keys("study", "study --json --alpha 0.2 --rows 50 --replicates 2");
        keys("compare", "compare", VACCINE, "--response titre --family bs --structure tobit --json");
        for (String table : List.of("statistics", "histogram", "boxplots")) {
            keys("summary " + table, "summary", VACCINE, "--response titre --json --table", table);
        }
    }

    @Test
    void noFlagOrKeyDisappearsAndEveryNewOneIsRecorded() throws IOException {
        collect();
        Set<String> recorded = new TreeSet<>(Files.readAllLines(RECORD));
        assertEquals("", difference(recorded, surface), "These are promised, but gone");
        assertEquals("", difference(surface, recorded), "Add these to surface.txt");
    }

    private static String difference(Set<String> these, Set<String> those) {
        return these.stream().filter(one -> !those.contains(one)).collect(Collectors.joining("\n"));
    }

    @Test
    void theManualNamesEveryFlag() throws IOException {
        List<String> words = Arrays.asList(
                Files.readString(Run.ROOT.resolve("docs/command-line.md")).split("[^\\w-]+", -1));
        for (String entry : flags()) {
            assertTrue(words.contains(entry.substring(entry.indexOf(' ') + 1)), entry);
        }
    }
}

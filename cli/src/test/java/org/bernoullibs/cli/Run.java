package org.bernoullibs.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A command that was run in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("bernoullibs.root", ".."));
    static final Path VACCINE = ROOT.resolve("examples/vaccine.csv");
    static final String VACCINE_MODEL = "--response titre --continuous vaccine,age --logit vaccine";

    /** A String is split at its spaces. A path, or the items of a list, stay whole. */
    static Run of(Object... parts) {
        return withInput(new byte[0], parts);
    }

    static Run withInput(byte[] input, Object... parts) {
        String[] args = Arrays.stream(parts)
                .flatMap(part -> part instanceof String text
                        ? Arrays.stream(text.split(" ", -1)).filter(word -> !word.isEmpty())
                        : part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(String::valueOf)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = Main.run(new Terminal(new ByteArrayInputStream(input), out, new PrintWriter(err), false), args);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    /** A file of the shared folder. Where that is absent, the test is skipped, and says so. */
    static Path shared(String name) {
        Path folder = Path.of(System.getProperty("bernoullibs.shared", "../../shared"));
        boolean present = Files.isDirectory(folder);
        if (!present) {
            System.err.println("SKIPPED: a test needs " + name + " from the absent folder " + folder);
        }
        assumeTrue(present, () -> "The folder " + folder + " is absent");
        return folder.resolve(name);
    }

    Run succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    private JsonElement json() {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(succeeded().out, JsonElement.class);
    }

    JsonObject object() {
        return json().getAsJsonObject();
    }

    List<JsonObject> list() {
        return objects(json());
    }

    static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    List<String> lines() {
        return succeeded().out.lines().toList();
    }

    /** No result, and one line of explanation with these words in it. */
    void refused(String... words) {
        assertNotEquals(0, status, out);
        assertNotEquals(Main.BUG, status, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        said(words);
    }

    Run said(String... words) {
        for (String word : words) {
            assertTrue(err.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)), () -> word + " in " + err);
        }
        return this;
    }
}

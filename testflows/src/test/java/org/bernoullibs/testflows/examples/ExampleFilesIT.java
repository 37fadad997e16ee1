package org.bernoullibs.testflows.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the committed files hold. */
@ExtendWith({RealKnime.class, Examples.class})
class ExampleFilesIT {
    private static final Pattern ABSOLUTE_PATH = Pattern.compile("value=\"(/\\w|[A-Za-z]:[\\\\/]|file:)[^\"]*");
    private static final Pattern PERSON = Pattern.compile("key=\"(authored|lastEdited)-by\"[^>]*value=\"([^\"]+)\"");
    private static final Pattern BUNDLE = Pattern.compile("key=\"node-bundle-symbolic-name\"[^>]*value=\"([^\"]*)\"");

    static List<Flow> plans() throws IOException {
        return Examples.plans();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void isItsPlan(Flow plan, Session knime) throws Exception {
        String stale = plan + " has changed: run with -Drewrite";
        try (Workflow saved = knime.open(Examples.file(plan.name()));
                Workflow planned = knime.create(plan)) {
            assertEquals(canvas(planned), canvas(saved), stale);
            for (Node node : plan.nodes()) {
                // A later release may add settings, and the files need not follow.
                Map<String, String> settings = planned.settings(node.label());
                assertTrue(
                        settings.entrySet()
                                .containsAll(saved.settings(node.label()).entrySet()),
                        stale);
            }
            for (Map.Entry<String, String> file : plan.files().entrySet()) {
                assertEquals(file.getValue(), Files.readString(saved.folder().resolve("data/" + file.getKey())), stale);
            }
        }
    }

    /** The annotations' texts, the nodes' places and the wires' ends. */
    private static List<String> canvas(Workflow workflow) throws IOException {
        return Files.readAllLines(workflow.folder().resolve("workflow.knime")).stream()
                .filter(line -> line.matches(".*key=\"(text|[01]|(source|dest)(ID|Port))\".*value.*"))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void namesNoMachineOrPersonAndNeedsNoOtherExtension(Flow plan) throws IOException {
        String text = textOf(Files.readAllBytes(Examples.file(plan.name())));
        Matcher path = ABSOLUTE_PATH.matcher(text);
        assertFalse(path.find(), path::group);
        assertEquals(List.of("bernoulli-bs"), found(PERSON, 2, text).toList());
        assertEquals(
                List.of("org.bernoullibs.knime", "org.knime.base"),
                found(BUNDLE, 1, text).toList());
    }

    private static Stream<String> found(Pattern pattern, int group, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(group))
                .distinct()
                .sorted();
    }

    /** Joins all the entries, and those of archives inside, such as a model file. */
    private static String textOf(byte[] archive) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readAllBytes();
                String content = new String(bytes, StandardCharsets.UTF_8);
                text.append(content.startsWith("PK") ? textOf(bytes) : content);
            }
        }
        return text.toString();
    }
}

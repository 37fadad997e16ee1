package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bernoullibs.testflows.runner.Sandbox;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;

/** An executed workflow with all seven nodes goes to someone else's machine. */
@ExtendWith(RealKnime.class)
class SharingIT {
    private static final int COEFFICIENT_PLOT = 6;

    private static Path saved;
    private static Results results;
    private static List<String> views;
    private static byte[] plot;

    @BeforeAll
    static void executeAndSave(Session knime, @TempDir Path folder) throws Exception {
        try (Workflow workflow = knime.create(EveryNode.flow("Shared", 1)).execute()) {
            results = Results.of(workflow, EveryNode.TABLES);
            views = viewsOf(workflow);
            plot = workflow.image("Learner", COEFFICIENT_PLOT);
            saved = workflow.export(folder.resolve("shared.knwf"));
        }
    }

    @Test
    void aModelThatWentThroughAFilePredictsTheSame() {
        assertEquals(
                results.tables().get(new Results.Output("Predictor", 0)),
                results.tables().get(new Results.Output("Predictor of the stored model", 0)));
    }

    /** Turkish has decimal commas and a dotless i, and the code page cannot write the data's "İzmir". */
    @Test
    void opensWithItsResultsAndViewsAndReexecutesUnderAnotherLocale() throws Exception {
        try (Session abroad = new Session(RealKnime.sandbox("abroad")
                        .withVmOptions("-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Asia/Kathmandu")
                        .withVmOptions("-Dfile.encoding=windows-1252"));
                Workflow workflow = abroad.open(saved).requireExecuted()) {
            assertEquals("tr-TR", abroad.environment().get("locale"));
            assertEquals("Asia/Kathmandu", abroad.environment().get("timeZone"));
            assertUnchanged(workflow);
            assertUnchanged(workflow.reset().execute());
        }
    }

    @Test
    void opensAndReexecutesOnANewerJava(Session knime) throws Exception {
        Optional<Path> jdk = newestJdk();
        int usual = Integer.parseInt(knime.environment().get("java"));
        RealKnime.skipUnless(
                jdk.filter(found -> version(found) > usual).isPresent(),
                "No JDK newer than " + usual + " lies beside the one that runs the tests.");
        Sandbox sandbox = RealKnime.sandbox("newer-java").withJava(jdk.get());
        // KNIME weaves classes with ASM as it starts, and its own ASM cannot read the class files of a later Java.
        sandbox.install(Path.of(ClassReader.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
        try (Session newer = new Session(sandbox);
                Workflow workflow = newer.open(saved).requireExecuted()) {
            assertEquals(
                    Integer.toString(version(jdk.get())), newer.environment().get("java"));
            assertUnchanged(workflow);
            results.assertSameNumbersIn(workflow.reset().execute(), 1e-9);
            viewsOf(workflow);
        }
    }

    private static void assertUnchanged(Workflow workflow) throws Exception {
        results.assertIdenticalIn(workflow);
        assertEquals(views, viewsOf(workflow));
        assertArrayEquals(plot, workflow.image("Learner", COEFFICIENT_PLOT));
    }

    private static List<String> viewsOf(Workflow workflow) throws Exception {
        List<String> pages = new ArrayList<>();
        for (String node : EveryNode.NODES_WITH_VIEWS) {
            String page = workflow.view(node);
            assertTrue(page.contains("<svg"), node + " shows a plot");
            pages.add(page);
        }
        return pages;
    }

    private static Optional<Path> newestJdk() throws IOException {
        try (Stream<Path> siblings =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            return siblings.max(Comparator.comparingInt(SharingIT::version));
        }
    }

    /** Returns 0 for a folder that is no JDK. */
    private static int version(Path jdk) {
        try {
            Matcher version =
                    Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(jdk.resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException noJdk) {
            return 0;
        }
    }
}

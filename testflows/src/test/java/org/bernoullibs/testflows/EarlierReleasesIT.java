package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Folders;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release leaves an executed workflow in testflows/releases, which is never written again. */
@ExtendWith(RealKnime.class)
class EarlierReleasesIT {
    private static final Path RELEASES = Checkout.root().resolve("testflows/releases");

    /** With -Drelease=VERSION, records the workflow of a release that has none yet. */
    @BeforeAll
    static void recordNewRelease(Session knime) throws Exception {
        String version = System.getProperty("release");
        if (version != null && !Files.exists(RELEASES.resolve(version + ".knwf"))) {
            try (Workflow workflow = knime.create(EveryNode.flow("Bernoulli-BS " + version, 1))) {
                workflow.execute().export(RELEASES.resolve(version + ".knwf"));
            }
        }
    }

    static List<Path> releases() throws IOException {
        return Folders.filesIn(RELEASES);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensWithItsResultsAndGivesThemAgain(Path release, Session knime) throws Exception {
        try (Workflow workflow = knime.open(release).requireExecuted()) {
            Results stored = Results.of(workflow, EveryNode.TABLES);
            for (String node : EveryNode.NODES_WITH_VIEWS) {
                assertTrue(workflow.view(node).contains("<svg"), node + " shows its stored plot");
            }

            // First from the old model, in the Learner's port and in the file; then from a new fit.
            workflow.reset("Predictor").reset("Residuals").reset("Model Reader");
            stored.assertSameNumbersIn(workflow.execute(), 1e-9);
            stored.assertSameNumbersIn(workflow.reset().execute(), 1e-5);
        }
    }
}

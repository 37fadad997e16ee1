package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Folders;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The KNIME that wrote a workflow always opens it, so only the file can show that an older one would. */
class CommittedWorkflowsIT {
    private static final Pattern WRITER = Pattern.compile("key=\"created_by\"[^>]*value=\"([^\"]*)\"");

    static List<Path> workflows() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("examples/workflows", "testflows/workflows", "testflows/releases")) {
            files.addAll(Folders.filesIn(Checkout.root().resolve(folder)));
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void isNotFromTheFutureOfAnySupportedKnime(Path knwf) throws IOException {
        Set<String> writers = new HashSet<>();
        try (FileSystem zip = FileSystems.newFileSystem(knwf)) {
            for (Path file : Folders.filesIn(zip.getPath("/"))) {
                if (file.endsWith("workflow.knime")) {
                    WRITER.matcher(Files.readString(file)).results().forEach(match -> writers.add(match.group(1)));
                }
            }
        }
        assertEquals(Set.of(Workflow.OLDEST_KNIME), writers, "created_by in workflow.knime");
    }
}

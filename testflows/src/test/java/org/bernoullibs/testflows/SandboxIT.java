package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.runner.Folders;
import org.bernoullibs.testflows.runner.Sandbox;
import org.bernoullibs.testflows.runner.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealKnime.class)
class SandboxIT {
    @Test
    void runsTheBundleOfTheUpdateSiteAndLeavesTheInstallationUntouched() throws Exception {
        Map<Path, FileTime> before = installedFiles();
        Sandbox sandbox = RealKnime.sandbox("untouched");
        try (Session knime = new Session(sandbox)) {
            Flow flow = new Flow("Simulate");
            flow.add("Simulator", Nodes.SIMULATOR);
            knime.create(flow).execute().close();
            String bundle = knime.environment().get("bundle");
            assertTrue(bundle.contains("/untouched/site/plugins/org.bernoullibs.knime_"), bundle);
        }
        Map<Path, FileTime> changed = installedFiles();
        assertEquals(before.size(), changed.size());
        changed.entrySet().removeAll(before.entrySet());
        assertEquals(Map.of(), changed);
    }

    private static Map<Path, FileTime> installedFiles() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        for (Path file : Folders.filesIn(RealKnime.installation().home())) {
            times.put(file, Files.getLastModifiedTime(file));
        }
        return times;
    }
}

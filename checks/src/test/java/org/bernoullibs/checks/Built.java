package org.bernoullibs.checks;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has put its products. */
final class Built {
    static final Path ROOT = Path.of(System.getProperty("bernoullibs.root"));
    static final Path SITE = Path.of(System.getProperty("bernoullibs.site"));
    static final Path COMMAND_LINE_JAR = ROOT.resolve("cli/target/bernoulli-bs.jar");
    static final Path TRIAL_INSTALLATION = ROOT.resolve("update-site/proof/target/installation");

    private Built() {}

    static Path classes(String module) {
        return ROOT.resolve(module).resolve("target/classes");
    }

    /** Returns the files under a folder, relative to it and with forward slashes. */
    static List<String> namesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    static List<String> namesIn(Path archive) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            return namesUnder(zip.getPath("/"));
        }
    }
}

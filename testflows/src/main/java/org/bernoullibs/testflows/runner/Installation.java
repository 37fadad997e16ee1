package org.bernoullibs.testflows.runner;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An installed KNIME, which is only ever read.
 *
 * @param home the folder with knime.ini and plugins/
 */
public record Installation(Path home) {
    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private static final String API_BUNDLES =
            "org\\.knime\\.(core|shared).*|org\\.eclipse\\.(osgi|equinox|core).*|org\\.apache\\.xmlbeans";

    /** A line of the list of bundles that Equinox starts with. */
    record Bundle(String name, String version, Path location, String startLevelAndFlag) {
        String line() {
            return String.join(",", name, version, location.toUri().toString(), startLevelAndFlag);
        }
    }

    /** Looks at -Dknime (which may be an update site instead), then KNIME_HOME, then the PATH. */
    public static Optional<Installation> find() {
        String property = System.getProperty("knime", "");
        if (!property.isEmpty() && new File(property).isDirectory()) {
            Optional<Installation> given = at(Path.of(property));
            if (given.isPresent()) {
                return given;
            }
        }
        String variable = System.getenv().getOrDefault("KNIME_HOME", "");
        if (!variable.isEmpty()) {
            return Optional.of(at(Path.of(variable))
                    .orElseThrow(() -> new IllegalStateException("KNIME_HOME holds no knime.ini: " + variable)));
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(new File(folder, "knime"), new File(folder, "knime.exe")))
                .filter(File::isFile)
                .flatMap(launcher -> besideLauncher(launcher.toPath()).stream())
                .findFirst();
    }

    private static Optional<Installation> besideLauncher(Path launcher) {
        try {
            return at(launcher.toRealPath().resolve(".."));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The last two places are those of macOS, seen from the application and from its launcher. */
    private static Optional<Installation> at(Path folder) {
        return Stream.of(".", "Contents/Eclipse", "../Eclipse")
                .map(place -> folder.resolve(place).toAbsolutePath().normalize())
                .filter(home -> Files.isRegularFile(home.resolve("knime.ini")))
                .map(Installation::new)
                .findFirst();
    }

    public boolean has(String bundleName) throws IOException {
        return bundles().stream().anyMatch(bundle -> bundle.name().equals(bundleName));
    }

    /** Returns the jars and folders that hold KNIME's API and the libraries that it re-exports. */
    public List<Path> apiClassPath() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Bundle bundle : bundles()) {
            if (bundle.name().matches(API_BUNDLES)) {
                try (Stream<Path> files = Files.walk(bundle.location(), 3)) {
                    files.filter(file -> file.equals(bundle.location())
                                    || file.toString().endsWith(".jar"))
                            .forEach(entries::add);
                }
            }
        }
        return entries;
    }

    List<Bundle> bundles() throws IOException {
        return Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(",", 4))
                .map(fields -> new Bundle(fields[0], fields[1], locate(fields[2]), fields[3]))
                .toList();
    }

    private Path locate(String location) {
        return location.startsWith("file:/")
                ? Path.of(URI.create(location.replace(" ", "%20")))
                : home.resolve(location);
    }

    /** Returns the Java that KNIME brings with it, or else the one that runs the tests. */
    Path java() throws IOException {
        List<String> ini = ini();
        int option = ini.indexOf("-vm");
        Path start = option < 0 ? Path.of(System.getProperty("java.home")) : home.resolve(ini.get(option + 1));
        return javaNear(start);
    }

    /** Finds the program, given a JDK or any of the files and folders in it that the option -vm may name. */
    static Path javaNear(Path start) {
        return Stream.iterate(start, folder -> folder != null, Path::getParent)
                .limit(4)
                .flatMap(folder -> Stream.of("bin/java", "bin/java.exe").map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No Java at " + start));
    }

    List<String> vmOptions() throws IOException {
        return ini().stream().dropWhile(line -> !line.equals("-vmargs")).skip(1).toList();
    }

    Path launcherJar() throws IOException {
        List<String> ini = ini();
        return home.resolve(ini.get(ini.indexOf("-startup") + 1));
    }

    private List<String> ini() throws IOException {
        return Files.readAllLines(home.resolve("knime.ini")).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}

package org.bernoullibs.testflows.runner;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.bernoullibs.testflows.runner.Installation.Bundle;

/**
 * A KNIME with the bundles of the zipped update site added, whose configuration, workspace, home and temporary files
 * are all in one folder.
 */
public final class Sandbox {
    /** Far above any real run: it only keeps a hung KNIME from hanging the build. */
    public static final Duration PATIENCE = Duration.ofMinutes(10);

    /** How an application ended, with all that it printed. */
    public record Exit(int status, String output) {}

    private final Installation knime;
    private final Path folder;
    private final List<Bundle> bundles = new ArrayList<>();
    private final List<String> vmOptions = new ArrayList<>();
    private Path java;

    /** Empties the folder and prepares it. */
    public Sandbox(Installation knime, Path updateSite, Path folder) throws IOException {
        this.knime = knime;
        this.folder = Folders.emptied(folder);
        java = knime.java();
        // A release that is already installed must not be tested in place of this build.
        knime.bundles().stream()
                .filter(bundle -> !bundle.name().startsWith("org.bernoullibs"))
                .forEach(bundles::add);
        Path site = this.folder.resolve("site");
        Folders.unzip(updateSite, site);
        try (Stream<Path> jars = Files.list(site.resolve("plugins"))) {
            for (Path jar : jars.toList()) {
                install(jar);
            }
        }
        writePreferences();
    }

    public Path folder() {
        return folder;
    }

    public Path workspace() {
        return folder.resolve("workspace");
    }

    public Sandbox withVmOptions(String... options) {
        vmOptions.addAll(List.of(options));
        return this;
    }

    public Sandbox withJava(Path jdk) {
        java = Installation.javaNear(jdk);
        return this;
    }

    /** Runs an application to its end, with no display. */
    public Exit run(String application, String... arguments) throws IOException, InterruptedException {
        return await(startHeadless(application, arguments));
    }

    /** Runs an application that opens a display even though it shows nothing, on a virtual one if there is no other. */
    public Exit runWithDisplay(String application, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder process = prepare(application, arguments);
        if (needsVirtualDisplay()) {
            process.command().addAll(0, List.of("xvfb-run", "--auto-servernum"));
        } else if (System.getProperty("os.name").startsWith("Mac")) {
            process.command().add(1, "-XstartOnFirstThread");
        }
        return await(process.start());
    }

    public static boolean needsVirtualDisplay() {
        return System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null;
    }

    Installation knime() {
        return knime;
    }

    /** Adds a bundle to those that KNIME starts with. */
    public void install(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes manifest = file.getManifest().getMainAttributes();
            String name = manifest.getValue("Bundle-SymbolicName").split(";", -1)[0];
            bundles.add(new Bundle(name, manifest.getValue("Bundle-Version"), jar, "4,false"));
        }
    }

    Process startHeadless(String application, String... arguments) throws IOException {
        ProcessBuilder process = prepare(application, arguments);
        process.command().add(1, "-Djava.awt.headless=true");
        process.environment().remove("DISPLAY");
        return process.start();
    }

    Exit await(Process process) throws IOException, InterruptedException {
        try {
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new IOException("KNIME did not stop. Its output:\n" + output());
            }
            return new Exit(process.exitValue(), output());
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output.log")), StandardCharsets.UTF_8);
    }

    /** Starts Equinox directly: the native launcher would read and write the installation's own configuration. */
    private ProcessBuilder prepare(String application, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(knime.vmOptions());
        command.add("-Dknime.globaltimer.disable=true");
        command.add("-Duser.home=" + Files.createDirectories(folder.resolve("home")));
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        // KNIME writes this name into every workflow that it saves.
        command.add("-Duser.name=bernoulli-bs");
        command.addAll(vmOptions);
        command.addAll(List.of("-jar", knime.launcherJar().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-configuration", writeConfiguration().toString()));
        command.addAll(List.of("-data", workspace().toString(), "-application", application));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile());
    }

    private Path writeConfiguration() throws IOException {
        Path configuration = folder.resolve("configuration");
        Folders.write(
                configuration.resolve(Installation.BUNDLE_LIST),
                "#encoding=UTF-8\n#version=1\n"
                        + String.join("\n", bundles.stream().map(Bundle::line).toList()));
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(knime.home().resolve("configuration/config.ini"))) {
            properties.load(in);
        }
        properties.setProperty("eclipse.p2.data.area", "@config.dir/p2");
        properties.setProperty("osgi.configuration.cascaded", "false");
        try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
            properties.store(out, null);
        }
        return configuration;
    }

    /** The system property alone does not stop the usage report that KNIME sends when it shuts down. */
    private void writePreferences() throws IOException {
        Folders.write(
                workspace()
                        .resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings")
                        .resolve("org.knime.workbench.core.prefs"),
                """
                eclipse.preferences.version=1
                knime.askedToSendStatistics=true
                knime.sendAnonymousStatistics=false
                """);
    }
}

package org.bernoullibs.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar on its own, and the launcher in a checkout whose Maven wrapper only copies that jar and counts its calls. */
class CommandLineJarIT {
    private static final String CONVERGED = "\"converged\"";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void prepare() throws IOException {
        Files.writeString(
                folder.resolve("assay.csv"),
                IntStream.rangeClosed(1, 150)
                        .mapToObj(i -> (i % 3 == 0 ? "<1" : 3 + i * 37 % 101 / 10.0) + "," + i % 7 + "\n")
                        .collect(Collectors.joining("", "titre,Größe\n", "")));
        checkout = Files.createDirectories(folder.resolve("with a space"));
        Files.copy(
                Built.ROOT.resolve("bernoulli-bs"),
                checkout.resolve("bernoulli-bs"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(Built.COMMAND_LINE_JAR, folder.resolve("copy.jar"));
        Files.writeString(checkout.resolve("mvnw"), """
                for argument; do case $argument in -Dscratch=*) out=${argument#*=}/bernoulli-bs-cli ;; esac; done
                echo talk
                echo built >>../builds
                mkdir "$out" && cp ../copy.jar "$out/bernoulli-bs.jar"
                """);
        Files.copy(
                Built.ROOT.resolve("examples/vaccine.csv"),
                Files.createDirectories(checkout.resolve("examples")).resolve("vaccine.csv"));
        Files.writeString(checkout.resolve("pom.xml"), "");
    }

    @Test
    void theJarWorksOutsideTheCheckout() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process fit = start(List.of(java, "-jar", "copy.jar"), "--json", "--report", "page.html");
        assertTrue(outputOf(fit).contains(CONVERGED));
        assertTrue(Files.readString(folder.resolve("page.html")).contains("<svg"));
        assertTrue(Built.namesIn(folder.resolve("copy.jar")).contains("META-INF/licenses/README.md"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherBuildsOnceForTwoStartsAndAgainWhenStale() throws Exception {
        for (Process fit : List.of(launch("--json"), launch("--json"))) {
            String output = outputOf(fit);
            assertTrue(output.startsWith("{") && output.contains(CONVERGED), output);
        }
        assertEquals(1, Files.readAllLines(folder.resolve("builds")).size());
        assertTrue(Files.size(checkout.resolve("cli/target/bernoulli-bs.jsa")) > 0, "The classes were archived");

        Files.setLastModifiedTime(checkout.resolve("pom.xml"), FileTime.from(Instant.now()));
        outputOf(launch());
        assertEquals(2, Files.readAllLines(folder.resolve("builds")).size());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherKeepsNonAsciiTextUnderThePosixLocale() throws Exception {
        // The argument goes through a script, since this JVM's own locale may be ASCII too.
        Files.writeString(folder.resolve("run"), "LC_ALL=C 'with a space/bernoulli-bs' \"$@\" --continuous Größe");
        assertTrue(outputOf(start(List.of("sh", "run"))).contains("Größe"));
    }

    private Process launch(String... options) throws IOException {
        return start(List.of(checkout.resolve("bernoulli-bs").toString()), options);
    }

    private Process start(List<String> program, String... options) throws IOException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of("fit", "assay.csv", "--response", "titre"));
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors").toFile()))
                .start();
    }

    private String outputOf(Process process) throws Exception {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), Files.readString(folder.resolve("errors")));
        return output;
    }
}

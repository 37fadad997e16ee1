package org.bernoullibs.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.bernoullibs.report.plot.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Draws in a second JVM, to which fontconfig offers no font at all, as on a bare server. */
@EnabledOnOs(OS.LINUX)
class WithoutFontsTest {
    private static LearnerReport report() {
        return LearnerReport.of(Samples.fit(Samples.study(200, 3), Samples.settings("y", List.of("x"), List.of("x"))));
    }

    public static void main(String[] args) throws IOException {
        LearnerReport report = report();
        Files.writeString(Path.of(args[0], "page.html"), report.page());
        Files.write(Path.of(args[0], "plot.png"), report.distribution().png());
        Files.write(Path.of(args[0], "warnings.txt"), report.pngWarnings());
    }

    @Test
    void thePageIsTheSameAndThePngSaysWhatIsMissing(@TempDir Path folder) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        WithoutFontsTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true);
        command.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertEquals(0, process.waitFor(), output);
        assertEquals(report().page(), Files.readString(folder.resolve("page.html")));
        assertEquals(
                Plot.DEFAULT_WIDTH,
                ImageIO.read(folder.resolve("plot.png").toFile()).getWidth());
        assertTrue(Files.readString(folder.resolve("warnings.txt")).contains("Install fontconfig"));
    }
}

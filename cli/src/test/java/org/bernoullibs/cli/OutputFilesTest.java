package org.bernoullibs.cli;

import static org.bernoullibs.cli.Run.VACCINE;
import static org.bernoullibs.cli.Run.VACCINE_MODEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.bernoullibs.cli.output.StagedFile;
import org.bernoullibs.core.table.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is lost or half written. */
class OutputFilesTest {
    @TempDir
    Path folder;

    private Path earlier;

    @BeforeEach
    void writeEarlierFile() throws IOException {
        earlier = Files.writeString(folder.resolve("earlier"), "earlier");
    }

    private void assertUntouched() throws IOException {
        assertEquals("earlier", Files.readString(earlier));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(earlier), files.toList());
        }
    }

    private Run fitInto(OutputStream out) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, new PrintWriter(err), false);
        int status = Main.run(terminal, "fit", VACCINE.toString(), "--response", "titre", "--save", earlier.toString());
        return new Run(status, "", err.toString());
    }

    private static OutputStream failing(Throwable failure) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                if (failure instanceof IOException io) {
                    throw io;
                }
                throw (Error) failure;
            }
        };
    }

    @Test
    void outputGoesToTheFileInsteadOfTheScreen() throws IOException {
        assertEquals(
                "",
                Run.of("fit", VACCINE, VACCINE_MODEL, "--output", earlier)
                        .succeeded()
                        .out());
        assertEquals(Run.of("fit", VACCINE, VACCINE_MODEL).out(), Files.readString(earlier));
    }

    @Test
    void aFailedCommandLeavesTheEarlierFileWhole() throws IOException {
        Run.of("fit", VACCINE, "--response vaccine --save", earlier).refused("vaccine");
        Run.of("fit", VACCINE, VACCINE_MODEL, "--save", earlier, "--report", folder.resolve("no/page.html"))
                .refused("page.html");
        Run.of("fit", VACCINE, VACCINE_MODEL, "--save", earlier, "--report", folder)
                .refused("is a folder");
        fitInto(failing(new IOException("No space left on device"))).refused("standard output", "No space");
        fitInto(failing(new OutOfMemoryError())).refused("out of memory", "-Xmx", "JAVA_OPTS");
        assertUntouched();
    }

    @Test
    void aWriteThatFailsHalfWayLeavesItWholeToo() throws IOException {
        try (StagedFile file = StagedFile.create(earlier)) {
            assertThrows(
                    InputException.class,
                    () -> file.write(out -> {
                        out.write("half".repeat(100_000));
                        throw new IOException("No space left on device");
                    }));
        }
        assertUntouched();
    }

    @Test
    void oneFileCannotServeTwice() throws IOException {
        Path same = folder.resolve("./earlier");
        Run.of("fit", earlier, VACCINE_MODEL, "--save", same).refused("both input and output");
        Run.of("fit", VACCINE, VACCINE_MODEL, "--save", earlier, "--output", same)
                .refused("two results");
        assertUntouched();
    }

    @Test
    void aClosedPipeNeedsNoMessage() {
        StringWriter err = new StringWriter();
        OutputStream pipe = failing(new IOException("Broken pipe"));
        assertEquals(
                Main.READER_GONE,
                Main.run(new Terminal(InputStream.nullInputStream(), pipe, new PrintWriter(err), false), "simulate"));
        assertEquals("", err.toString());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
        Files.setPosixFilePermissions(earlier, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), earlier);
        Run.of("fit", VACCINE, VACCINE_MODEL, "--save", link).succeeded();
        assertTrue(Files.isSymbolicLink(link) && Files.readString(earlier).startsWith("{"));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(earlier)));
    }

    @Test
    void progressShowsOnlyOnATerminalAndAfterAWhile() {
        for (boolean interactive : new boolean[] {true, false}) {
            StringWriter err = new StringWriter();
            AtomicLong clock = new AtomicLong();
            Terminal terminal = new Terminal(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), new PrintWriter(err), interactive);
            ProgressLine line = new ProgressLine(terminal, 1, clock::get);
            line.progress(0.1, "Early");
            clock.set(2_000_000_000L);
            line.progress(0.5, "Fit");
            line.progress(0.6, "Too soon");
            line.clear();
            assertEquals(interactive ? "50% Fit\r       \r" : "", err.toString());
        }
    }
}

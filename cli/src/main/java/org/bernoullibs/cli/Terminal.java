package org.bernoullibs.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams.
 *
 * @param interactive whether somebody watches standard error, so that progress is worth showing
 */
record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {

    /** System.out would hide a full disk, and write in the platform's encoding. */
    static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                errorGoesToTerminal());
    }

    /** Java knows a console only where input and output are one too, which a redirected result is not. */
    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 have a console even without a terminal, and are left out
    private static boolean errorGoesToTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            int java = Runtime.version().feature();
            return (java < 22 || java > 24) && System.console() != null;
        }
    }
}

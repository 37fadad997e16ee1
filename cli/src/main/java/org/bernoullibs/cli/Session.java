package org.bernoullibs.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bernoullibs.cli.file.CsvTable;
import org.bernoullibs.cli.file.FileErrors;
import org.bernoullibs.cli.file.FileFormat;
import org.bernoullibs.cli.output.PlainText;
import org.bernoullibs.cli.output.StagedFile;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.jspecify.annotations.Nullable;

/** One run of a command: its files, its warnings and its progress. Files are put in place only when all went well. */
final class Session implements AutoCloseable {
    /** A result up to this size reaches standard output whole or not at all; a larger one streams. */
    private static final int HELD_BACK = 4 << 20;

    private final Terminal terminal;
    private final ProgressLine progress;
    private final Map<Path, StagedFile> outputs = new LinkedHashMap<>();
    private final List<Path> copies = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    Session(Terminal terminal, int threads) {
        this.terminal = terminal;
        progress = new ProgressLine(terminal, threads, System::nanoTime);
    }

    Monitor monitor() {
        return progress;
    }

    /** Opens a file that the command will write, if the user named one. Call it before reading any. */
    void willWrite(@Nullable Path file) {
        if (file != null) {
            if (isDash(file)) {
                throw new InputException(
                        "Only the main result can go to standard output. Name a file in the place of \"-\".");
            }
            requireNotWritten(file, "two results");
            outputs.put(file, StagedFile.create(file));
        }
    }

    void write(@Nullable Path file, StagedFile.Content content) {
        if (file != null) {
            Objects.requireNonNull(outputs.get(file)).write(content);
        }
    }

    /** Writes to the file, or else to standard output. */
    void writeResult(@Nullable Path file, StagedFile.Content content) {
        if (file != null) {
            write(file, content);
            return;
        }
        OutputStream held = new BufferedOutputStream(terminal.out(), HELD_BACK);
        Writer out = new BufferedWriter(new OutputStreamWriter(held, StandardCharsets.UTF_8));
        try {
            content.writeTo(out);
            progress.clear();
            out.flush();
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new ReaderGoneException(e);
            }
            throw FileErrors.of("write to", "standard output", e);
        }
    }

    /** Whoever read standard output has stopped, as {@code head} does. That needs no message. */
    static final class ReaderGoneException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ReaderGoneException(IOException cause) {
            super(cause);
        }
    }

    private void requireNotWritten(Path file, String uses) {
        for (Path output : outputs.keySet()) {
            if (file.equals(output) || isSameFile(file, output)) {
                throw new InputException("\"" + file + "\" is named for " + uses + ". Give each a file of its own.");
            }
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isRegularFile(one) && Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw FileErrors.of("read", one, e);
        }
    }

    /** A file that can be read more than once: the one named, or a copy of a pipe or of "-", standard input. */
    Path readable(Path file) {
        requireNotWritten(file, "both input and output");
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot read \"" + file + "\": it is a folder.");
        }
        if (Files.isRegularFile(file)) {
            return file;
        }
        try (InputStream in = isDash(file) ? terminal.in() : Files.newInputStream(file)) {
            Path copy = Files.createTempFile("bernoulli-bs", ".tmp");
            copy.toFile().deleteOnExit();
            copies.add(copy);
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw FileErrors.of("read", file, e);
        }
    }

    static boolean isDash(Path file) {
        return file.toString().equals("-");
    }

    Table table(Path file, FileFormat format, Collection<String> wanted) {
        String name = isDash(file) ? "standard input" : file.toString();
        return CsvTable.open(readable(file), name, format, wanted, warning -> warn(List.of(warning)));
    }

    /** Warnings wait for the end, so that a command that fails prints its one error alone. */
    void warn(List<String> more) {
        more.stream().filter(warned::add).map("Warning: "::concat).forEach(warnings::add);
    }

    /** A finding for the user that has no place in a result's rows. */
    void tell(List<String> sentences) {
        warnings.addAll(sentences);
    }

    void commit() {
        outputs.values().forEach(StagedFile::commit);
        progress.clear();
        warnings.forEach(warning -> terminal.err().println(PlainText.printable(warning)));
    }

    @Override
    public void close() {
        progress.clear();
        outputs.values().forEach(StagedFile::close);
        for (Path copy : copies) {
            try {
                Files.deleteIfExists(copy);
            } catch (IOException e) {
                throw FileErrors.of("remove", copy, e);
            }
        }
    }
}

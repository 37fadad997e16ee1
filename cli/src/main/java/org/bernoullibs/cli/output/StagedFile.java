package org.bernoullibs.cli.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.bernoullibs.cli.file.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its place and moved there in one step, so that a failure leaves the earlier one whole.
 * It is opened before the work starts, so that a wrong path costs no time.
 */
public final class StagedFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    /** Null for a device or a pipe, which cannot be replaced and is written directly. */
    private final @Nullable Path draft;

    private final Writer writer;

    /** Writes a file's text. */
    public interface Content {
        void writeTo(Writer writer) throws IOException;
    }

    private StagedFile(Path name) throws IOException {
        this.name = name;
        boolean exists = Files.exists(name);
        if (Files.isDirectory(name)) {
            throw new FileSystemException(null, null, "it is a folder");
        }
        if (exists && !Files.isWritable(name)) {
            throw new AccessDeniedException(name.toString());
        }
        OutputStream out;
        if (exists && (!Files.isRegularFile(name) || isOpenStream(name))) {
            target = name;
            draft = null;
            out = Files.newOutputStream(name, StandardOpenOption.APPEND);
        } else {
            target = exists ? name.toRealPath() : name.toAbsolutePath();
            draft = target.resolveSibling(".bernoulli-bs-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            draft.toFile().deleteOnExit();
            PosixFileAttributeView permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (exists && permissions != null) {
                permissions.setPermissions(Files.getPosixFilePermissions(target));
            }
        }
        writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    }

    /** The shell may have sent such a stream to a file, which is not ours to replace. */
    private static boolean isOpenStream(Path name) {
        return name.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
    }

    public static StagedFile create(Path name) {
        try {
            return new StagedFile(name);
        } catch (IOException e) {
            throw FileErrors.of("write", name, e);
        }
    }

    /** Writes the whole text to the disk, but does not yet put it in place. */
    public void write(Content content) {
        try (Writer out = writer) {
            content.writeTo(out);
            out.flush();
            if (draft != null) {
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.force(false);
                }
            }
        } catch (IOException e) {
            throw FileErrors.of("write", name, e);
        }
    }

    public void commit() {
        try {
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw FileErrors.of("write", name, e);
        }
    }

    /** Removes the draft, unless it was committed. */
    @Override
    public void close() {
        try {
            writer.close();
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileErrors.of("clean up after writing", name, e);
        }
    }
}

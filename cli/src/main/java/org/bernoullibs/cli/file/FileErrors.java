package org.bernoullibs.cli.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.bernoullibs.core.table.InputException;

/** Puts a failure of the file system in plain words. */
public final class FileErrors {
    private FileErrors() {}

    /** Such as: Cannot read "data.csv": there is no such file or folder. */
    public static InputException of(String action, Object file, IOException cause) {
        return new InputException("Cannot " + action + " \"" + file + "\": " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}

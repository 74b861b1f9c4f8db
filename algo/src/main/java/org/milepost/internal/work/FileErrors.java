package org.milepost.internal.work;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Map;
import java.util.Objects;

/** Words for a failed file operation. Java gives the commonest reasons only as the name of a class. */
public final class FileErrors {
    private static final Map<Class<?>, String> REASONS = Map.of(
            AccessDeniedException.class, "permission denied",
            NoSuchFileException.class, "no such file or directory",
            FileAlreadyExistsException.class, "a file is in the way",
            NotDirectoryException.class, "not a directory",
            DirectoryNotEmptyException.class, "the directory is not empty");

    private FileErrors() {}

    public static String describe(IOException failure) {
        if (failure instanceof FileSystemException named && named.getReason() == null) {
            return named.getMessage() + ": " + REASONS.getOrDefault(failure.getClass(), "refused");
        }
        return Objects.requireNonNullElse(failure.getMessage(), "the file was closed or cut short");
    }
}

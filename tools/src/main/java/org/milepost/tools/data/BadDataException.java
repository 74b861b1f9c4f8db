package org.milepost.tools.data;

import java.io.IOException;
import java.nio.file.Path;

/** A fault in a user's files. The message names the place, the cause and the remedy, and needs no stack trace. */
public final class BadDataException extends IOException {
    private static final long serialVersionUID = 1L;

    BadDataException(Path file, String problem) {
        super(file + ": " + problem);
    }

    BadDataException(Path file, long line, String problem) {
        super(file + ", line " + line + ": " + problem);
    }
}

package org.milepost.internal.plugin.saved;

import java.io.IOException;

/** A saved file that is damaged, or that a later release wrote. The message completes "The file ...". */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1L;

    UnreadableException(String message) {
        super(message);
    }
}

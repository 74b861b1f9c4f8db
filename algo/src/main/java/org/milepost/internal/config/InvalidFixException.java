package org.milepost.internal.config;

import org.milepost.MilepostException;

/** A value that cannot be a time or a position. Tracks may skip such a fix, but never one that is merely ambiguous. */
public final class InvalidFixException extends MilepostException {
    private static final long serialVersionUID = 1L;

    public InvalidFixException(String message) {
        super(message);
    }
}

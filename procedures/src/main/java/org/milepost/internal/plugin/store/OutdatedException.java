package org.milepost.internal.plugin.store;

import org.milepost.MilepostException;

/** A node or relationship is not as a snapshot has it. If the entry is stale, a refresh may cure that. */
public final class OutdatedException extends MilepostException {
    private static final long serialVersionUID = 1L;

    public OutdatedException(String message) {
        super(message);
    }
}

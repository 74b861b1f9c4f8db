package org.milepost.internal.work;

import org.milepost.MilepostException;

/** A structure's file was released just before a query could use it. Looking the entry up again cures that. */
public final class RetiredException extends MilepostException {
    private static final long serialVersionUID = 1L;

    RetiredException() {
        super("The entry was refreshed or dropped just as the query reached it. Run the query again.");
    }
}

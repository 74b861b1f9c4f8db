package org.milepost.internal.work;

import org.milepost.MilepostException;

/** A resource was released just before a query could use it. Looking the entry up again cures that. */
public final class RetiredException extends MilepostException {
    /** Each attempt follows another drop or replacement, so more than a few in a row are most unlikely. */
    public static final int MAX_ATTEMPTS = 8;

    private static final long serialVersionUID = 1L;

    public RetiredException() {
        super("The entry was refreshed or dropped just as the query reached it. Run the query again.");
    }
}

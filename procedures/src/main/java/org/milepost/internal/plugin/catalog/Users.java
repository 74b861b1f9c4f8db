package org.milepost.internal.plugin.catalog;

import java.util.Map;

/** The server's own users. A user keeps an id through every change of name. Users of an external provider have none. */
public interface Users {
    /** Changes whenever a user may have. It is read on every query, so it must be cheap. */
    long generation();

    Listing list();

    /** The users as of one generation. */
    record Listing(long generation, Map<String, String> nameToId) {
        /** For a listing that a change ran through. */
        public static final long DISTURBED = -1;
    }
}

package org.milepost.spark.distances;

import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;

/** What a pair gets if one of its ids is not in the graph. */
public enum WhenAbsent {
    /** An error that names the id. */
    FAIL,
    /** Such a node reaches only itself. */
    ISOLATED;

    @Nullable
    Object answer(Kind kind, Object absent, Object other) {
        if (this == FAIL) {
            throw new MilepostException("The node '" + absent + "' is not in the graph. Check that the ids are spelt"
                    + " alike. To have such a node reach only itself, set whenAbsent to isolated.");
        }
        return kind.ifIsolated(absent.toString().equals(other.toString()));
    }
}

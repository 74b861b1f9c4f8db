package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;
import org.milepost.MilepostException;

/** A cycle that makes the question meaningless, or the method unfit. The caller can name its edges to the user. */
public final class CycleException extends MilepostException {
    private static final long serialVersionUID = 1L;

    private final int[] edges;
    private final boolean negative;

    CycleException(int[] edges, boolean negative) {
        super("The edges " + Arrays.toString(edges) + " form a " + (negative ? "cycle of negative weight." : "cycle."));
        this.edges = edges;
        this.negative = negative;
    }

    /** In walking order. An undirected edge that is walked there and back is listed twice. */
    public int[] edges() {
        return edges.clone();
    }

    public boolean isNegative() {
        return negative;
    }
}

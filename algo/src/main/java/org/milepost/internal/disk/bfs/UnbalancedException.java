package org.milepost.internal.disk.bfs;

import java.util.function.IntFunction;
import org.milepost.MilepostException;

/** A node that rules out an Euler circuit. The caller can name it to the user. */
public final class UnbalancedException extends MilepostException {
    private static final long serialVersionUID = 1L;

    private final int node;
    private final long inDegree;
    private final long outDegree;

    UnbalancedException(int node, long inDegree, long outDegree) {
        super(message("node " + node, inDegree, outDegree));
        this.node = node;
        this.inDegree = inDegree;
        this.outDegree = outDegree;
    }

    /** The error for users, with the node as {@code name} gives it. */
    public MilepostException naming(IntFunction<String> name) {
        return new MilepostException(message(name.apply(node), inDegree, outDegree));
    }

    private static String message(String node, long inDegree, long outDegree) {
        return "The method 'eulerian' needs as many relationships into each node as out of it, but " + node + " has "
                + inDegree + " in and " + outDegree + " out. Use 'semiExternal' on this graph.";
    }
}

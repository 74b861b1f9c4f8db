package org.milepost.internal.oracle;

import java.util.Map;
import org.milepost.internal.graph.Graph;

/**
 * An index built on one graph. What it answers, and what else it can do, is told by the other interfaces that its class
 * implements. Thread-safe.
 */
public interface Oracle {
    /** The graph that it was built on. */
    Graph graph();

    /** The name of the method that built it; never "auto". */
    String method();

    /** Without the graph. */
    long sizeInBytes();

    /** Facts for the user, among them the {@code guarantee}. */
    Map<String, Object> details();
}

package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;

/** The wording of errors about a cycle. */
final class Cycles {
    private static final int MAX_EDGES_SHOWN = 10;

    private Cycles() {}

    /** An error that lists the cycle. {@code subject} starts its first sentence, and {@code remedy} is its last. */
    static MilepostException refusal(String subject, CycleException cycle, GraphSnapshot snapshot, String remedy) {
        return new MilepostException(
                subject + " needs a graph without cycles, and this is one: " + list(cycle, snapshot) + ". " + remedy);
    }

    /** The first relationships of the cycle, with their weights. */
    static String list(CycleException cycle, GraphSnapshot snapshot) {
        int[] edges = cycle.edges();
        return Arrays.stream(edges)
                .limit(MAX_EDGES_SHOWN)
                .mapToObj(edge ->
                        snapshot.describe(edge) + " (" + snapshot.graph().weight(edge) + ")")
                .collect(Collectors.joining(
                        ", ",
                        "",
                        edges.length > MAX_EDGES_SHOWN ? ", and " + (edges.length - MAX_EDGES_SHOWN) + " more" : ""));
    }
}

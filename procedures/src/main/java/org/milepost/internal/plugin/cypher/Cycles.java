package org.milepost.internal.plugin.cypher;

import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;

/** The wording of errors about a cycle. */
final class Cycles {

    private Cycles() {}

    /** An error that lists the cycle. {@code subject} starts its first sentence, and {@code remedy} is its last. */
    static MilepostException refusal(String subject, CycleException cycle, GraphSnapshot snapshot, String remedy) {
        return new MilepostException(
                subject + " needs a graph without cycles, and this is one: " + list(cycle, snapshot) + ". " + remedy);
    }

    /** The first relationships of the cycle, with their weights. */
    static String list(CycleException cycle, GraphSnapshot snapshot) {
        return cycle.list(snapshot.graph(), snapshot::describe);
    }
}

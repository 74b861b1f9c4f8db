package org.milepost.internal.plugin.cypher;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.planar.CycleSeparator;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** A cycle that splits a planar graph, on the heap or on disk. */
public final class CycleSeparatorProcedure extends CypherSurface {
    /** A node's side, and its place along the cycle if it is on it. */
    public record SideRow(Node node, String side, @Nullable Long position) {}

    @Procedure(name = "milepost.planar.separator", mode = Mode.READ)
    @Description(
            "Yields each node as on, inside or outside a simple cycle that has at most two thirds of them on either side. Needs an undirected, biconnected planar graph.")
    public Stream<SideRow> separator(@Name("graphName") String graphName) {
        Transaction transaction = caller.transaction();
        return withGraph(
                graphName,
                graph -> stream(1, work -> places(graph, transaction, work))
                        .map(place -> new SideRow(
                                graph.node(transaction, place.node()),
                                place.side().name().toLowerCase(Locale.ROOT),
                                place.position() < 0 ? null : (Long) (long) place.position())));
    }

    private static Stream<CycleSeparator.Place> places(ProjectedGraph graph, Transaction transaction, Work work) {
        IntFunction<String> name =
                node -> "node " + graph.node(transaction, node).getElementId();
        if (!graph.isOnDisk()) {
            return CycleSeparator.of(graph.onHeap().graph(), name, work);
        }
        DiskGraph onDisk = graph.onDisk("separator");
        return CycleSeparator.of(onDisk, name, onDisk.open(work));
    }
}

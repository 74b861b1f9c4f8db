package org.milepost.internal.plugin.cypher;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A call that yields the nodes of a search tree. */
public abstract class VisitProcedure extends CypherSurface {
    /** A node as a traversal reaches it. */
    public record VisitRow(Node node, long depth, @Nullable Node parent) {}

    /** One way to search one graph. */
    interface Traversal {
        Stream<Visit> from(int source, Work work);
    }

    final Stream<VisitRow> visits(String graphName, @Nullable Node source, Function<ProjectedGraph, Traversal> method) {
        return source == null
                ? Stream.empty()
                : withGraph(graphName, graph -> {
                    Traversal traversal = method.apply(graph);
                    int start = locate(graph, source, graphName);
                    return start == ABSENT
                            ? Stream.of(new VisitRow(source, 0, null))
                            : rows(graph, work -> traversal.from(start, work));
                });
    }

    private Stream<VisitRow> rows(ProjectedGraph graph, Function<Work, Stream<Visit>> traversal) {
        Transaction transaction = caller.transaction();
        return stream(1, traversal)
                .map(visit -> new VisitRow(
                        graph.node(transaction, visit.node()),
                        visit.depth(),
                        visit.parent() < 0 ? null : graph.node(transaction, visit.parent())));
    }
}

package org.milepost.internal.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Condensation;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;

/** Answers reachability on the condensation, where a method needs to handle acyclic graphs only. */
public abstract class ReachabilityOracle implements Oracle, Reachability {
    protected final Condensation condensation;
    private final String method;

    protected ReachabilityOracle(Groundwork groundwork, String method) {
        condensation = groundwork.condensation();
        this.method = method;
    }

    /** For two components, of which the first has the higher number. */
    protected abstract boolean reaches(int source, int target, Work work);

    /** Without the condensation. */
    protected abstract long indexBytes();

    /** The details besides the guarantee and the number of components. */
    protected abstract Map<String, Object> facts();

    /** The edges of a path between two components, which exists. There are no cycles, so any step that keeps it will do. */
    protected IntArrayList witness(int source, int target, Work work) {
        Adjacency arcs = condensation.dag().outgoing();
        IntArrayList edges = new IntArrayList();
        for (int at = source; at != target; ) {
            work.tick(edges.size());
            int best = -1;
            for (int arc = arcs.begin(at); arc < arcs.end(at); arc++) {
                // The lowest number is the longest stride.
                if ((best < 0 || arcs.neighbor(arc) < arcs.neighbor(best))
                        && leadsTo(arcs.neighbor(arc), target, work)) {
                    best = arc;
                }
            }
            edges.add(arcs.edge(best));
            at = arcs.neighbor(best);
        }
        return edges;
    }

    /** The edges of a path between any two components, or null if there is none. */
    protected @Nullable IntArrayList findPath(int source, int target, Work work) {
        return leadsTo(source, target, work) ? witness(source, target, work) : null;
    }

    private boolean leadsTo(int source, int target, Work work) {
        return source == target || (source > target && reaches(source, target, work));
    }

    @Override
    public final boolean reachable(int source, int target, Work work) {
        return leadsTo(condensation.componentOf(source), condensation.componentOf(target), work);
    }

    /** A simple path, not a shortest one. */
    @Override
    public final @Nullable Route route(int source, int target, Work work) {
        IntArrayList edges = findPath(condensation.componentOf(source), condensation.componentOf(target), work);
        return edges == null ? null : condensation.expand(source, target, edges);
    }

    @Override
    public final Graph graph() {
        return condensation.graph();
    }

    @Override
    public final String method() {
        return method;
    }

    @Override
    public final long sizeInBytes() {
        return condensation.sizeInBytes() + indexBytes();
    }

    @Override
    public final Map<String, Object> details() {
        Map<String, Object> details = new TreeMap<>(facts());
        details.put("guarantee", "exact");
        details.put("componentCount", condensation.dag().nodeCount());
        return details;
    }
}

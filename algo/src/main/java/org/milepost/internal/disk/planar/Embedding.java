package org.milepost.internal.disk.planar;

import org.milepost.MilepostException;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.work.Work;

/**
 * Draws a graph without its loops and parallel edges. This is the one step on the heap: about 220 bytes an edge and 64 a
 * node, given back once the drawing is written.
 */
final class Embedding {
    /** For the skeleton, as it is built and finished, and again in its new order. */
    private static final long BYTES_PER_ARC = 12;

    private static final long BYTES_PER_NODE = 16;

    private Embedding() {}

    /** {@code remedy} tells the caller what to do about a graph that is not planar. */
    static Table of(DiskGraph graph, String remedy, Tables tables) {
        requireUndirected(graph.summary().undirected());
        return tables.keep(() -> draw(graph.nodeCount(), remedy, tables, tables.write(2, out -> {
            try (Run.Reader arcs = graph.arcs.read(tables.store)) {
                while (arcs.next()) {
                    out.add(arcs.high(DiskGraph.TAIL_AND_HEAD), arcs.low(DiskGraph.TAIL_AND_HEAD));
                }
            }
        })));
    }

    /** The same drawing as for the graph on disk. */
    static Table of(Graph graph, String remedy, Tables tables) {
        return tables.keep(() -> draw(graph.nodeCount(), remedy, tables, tables.sort(2, out -> {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                requireUndirected(graph.isUndirected(edge));
                out.add(graph.source(edge), graph.target(edge));
                out.add(graph.target(edge), graph.source(edge));
            }
        })));
    }

    private static void requireUndirected(boolean undirected) {
        if (!undirected) {
            throw new MilepostException("Cycle separators and planar searches need an undirected graph, and this one"
                    + " has directed relationships. Project it with orientation: 'UNDIRECTED'.");
        }
    }

    private static Table draw(int nodeCount, String remedy, Tables tables, Table sortedArcs) {
        int[] lastHead = {0};
        Table arcs = sortedArcs.map(2, (arc, out) -> {
            if (arc.get(0) != arc.get(1) && (arc.isFirstOfKey() || arc.get(1) != lastHead[0])) {
                out.add(arc.get(0), arc.get(1));
            }
            lastHead[0] = arc.get(1);
        });
        // Euler's bound spares a dense graph the heap.
        if (arcs.run.size() > 6L * nodeCount) {
            throw notPlanar(remedy);
        }
        Work work = tables.store.work;
        work.phase("drawing the graph", 0);
        long bytes = BYTES_PER_ARC * arcs.size() + BYTES_PER_NODE * nodeCount;
        return work.withScratch(bytes, "the planar embedding, which is found on the heap", () -> {
            Skeleton drawn = Planarity.embed(load(arcs, nodeCount), work);
            if (drawn == null) {
                throw notPlanar(remedy);
            }
            return tables.write(3, out -> {
                for (int node = 0; node < nodeCount; node++) {
                    for (int arc = drawn.begin(node); arc < drawn.end(node); arc++) {
                        out.add(node, arc, drawn.neighbor(arc));
                    }
                }
            });
        });
    }

    private static Skeleton load(Table arcs, int nodeCount) {
        Skeleton.Builder skeleton = new Skeleton.Builder(nodeCount, arcs.size());
        try (Table.Row arc = arcs.open()) {
            for (int node = 0; node < nodeCount; node++) {
                while (arc.nextWith(node)) {
                    skeleton.addNeighbor(arc.get(1));
                }
                skeleton.nextNode();
            }
        }
        return skeleton.build();
    }

    private static MilepostException notPlanar(String remedy) {
        return new MilepostException("The graph is not planar: it cannot be drawn without crossings. " + remedy);
    }
}

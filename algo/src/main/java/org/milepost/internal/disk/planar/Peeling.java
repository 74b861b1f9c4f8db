package org.milepost.internal.disk.planar;

import static org.milepost.internal.disk.planar.Faces.ARC;
import static org.milepost.internal.disk.planar.Faces.FACE;
import static org.milepost.internal.disk.planar.Faces.HEAD;
import static org.milepost.internal.disk.planar.Faces.TAIL;

import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.work.Work;

/**
 * The layers of a drawing around one face, by a breadth-first search of the graph that joins each face to its nodes. A
 * face at distance 2i and a node at distance 2i + 1 are in layer i.
 *
 * <p>The search is the clustered one, so this costs O(n/√B + sort(n)) transfers, and the index of a graph on disk for
 * the nodes and faces. The source's sort(n) needs a planar search that it does not give.
 */
final class Peeling {
    /** The columns after those of the drawing. */
    static final int FACE_LAYER = 3;

    static final int TAIL_LAYER = 4;
    static final int HEAD_LAYER = 5;

    private final int nodeCount;
    private final Tables tables;
    private long searchTransfers;

    Peeling(int nodeCount, Tables tables) {
        this.nodeCount = nodeCount;
        this.tables = tables;
    }

    /** Those of the graph of nodes and faces, which has a store of its own. */
    long searchTransfers() {
        return searchTransfers;
    }

    /** The arcs of the source's component. The source must have one. */
    Table layers(Table drawing, int source) {
        return tables.keep(() -> {
            int[] lastVertex = {nodeCount - 1};
            Table corners = tables.keep(() -> Faces.of(drawing, tables)
                    .sort(4, (arc, out) -> out.add(arc.get(FACE), arc.get(TAIL), arc.get(ARC), arc.get(HEAD)))
                    .map(4, (arc, out) -> {
                        lastVertex[0] += arc.isFirstOfKey() ? 1 : 0;
                        out.add(lastVertex[0], arc.get(1), arc.get(2), arc.get(3));
                    }));
            int start = corners.first(corner -> corner.get(1) == source, 0, -1);
            Table layers = tables.sort(2, out -> search(corners, lastVertex[0] + 1, start, out));
            return corners.join(layers, 4, (arc, face, out) -> out.add(arc.get(3), arc.get(1), arc.get(2), face.get(1)))
                    .join(
                            layers,
                            5,
                            (arc, head, out) -> out.add(arc.get(1), arc.get(2), arc.get(0), arc.get(3), head.get(1)))
                    .join(
                            layers,
                            6,
                            (arc, tail, out) ->
                                    out.add(arc.get(0), arc.get(1), arc.get(2), arc.get(3), tail.get(1), arc.get(4)));
        });
    }

    /** The job's idle buffers pay for the second store while it lasts. */
    private void search(Table corners, int vertexCount, int start, Table.Output layers) {
        BlockStore store = tables.store;
        int idleBlocks = store.spareBlocks() - 1;
        long idleBytes = (long) Long.BYTES * store.blockLongs * idleBlocks;
        store.work.release(idleBytes);
        try (Work work = store.work.child(() -> {})) {
            DiskGraph.Builder builder = new DiskGraph.Builder(
                    new BlockStore.Geometry(store.blockLongs, Math.max(BlockStore.MIN_BLOCKS, idleBlocks)), work);
            corners.forEach(corner -> builder.addEdge(corner.get(0), corner.get(1), 1, true, 0));
            new DiskTraversals(builder.build(vertexCount), DiskTraversals.BfsMethod.CLUSTERED)
                    .breadthFirst(start, builder.store())
                    .forEach(visit -> layers.add(visit.node(), visit.depth() / 2));
            searchTransfers = builder.store().reads() + builder.store().writes();
        }
        store.work.reserve(idleBytes, "the memoryBudget of a graph on disk");
    }
}

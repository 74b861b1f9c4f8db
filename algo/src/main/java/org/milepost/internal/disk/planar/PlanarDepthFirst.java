package org.milepost.internal.disk.planar;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;

/**
 * Depth-first trees of an undirected planar graph, without a seek for each node. Every edge outside such a tree joins a
 * node to an ancestor, but the tree is not the one that takes the lowest neighbour first. Rows are in preorder.
 */
public final class PlanarDepthFirst {
    private final Tables tables;
    private final Table drawing;
    private final Peeling peeling;
    private int rounds;

    /** Draws the graph, and refuses it if any part is directed or not planar. */
    public PlanarDepthFirst(DiskGraph graph, BlockStore store) {
        tables = new Tables(store);
        drawing = Embedding.of(graph, "Remove the key method to search any graph.", tables);
        peeling = new Peeling(graph.nodeCount(), tables);
    }

    /** See {@link SeparatorSearch}. */
    public Stream<Visit> bySeparators(int source) {
        return visits(source, edges -> rounds = SeparatorSearch.search(drawing, source, edges, tables));
    }

    /** See {@link LayerSearch}. */
    public Stream<Visit> byLayers(int source) {
        return visits(source, edges -> LayerSearch.search(drawing, source, edges, peeling, tables));
    }

    private Stream<Visit> visits(int source, Consumer<Table.Output> search) {
        tables.store.work.phase("searching depth-first", 0);
        return tables
                .keep(() -> Preorder.of(tables.write(2, out -> tables.run(() -> search.accept(out))), source, tables))
                .stream()
                .map(row -> new Visit(row.get(Preorder.NODE), row.get(Preorder.DEPTH), row.get(Preorder.PARENT)));
    }

    /** How deeply the separators of the last search were nested. */
    int rounds() {
        return rounds;
    }

    long transfers() {
        return tables.store.reads() + tables.store.writes() + peeling.searchTransfers();
    }
}

package org.milepost.internal.disk.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.analysis.traversal.DepthFirst;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.work.Work;

/** Where the recursion of {@link SeparatorSearch} ends: the blocks that fit half of the spare memory. */
final class SmallBlocks implements DepthFirst.SortedArcs {
    /** For the lists here as they grow, and for the search. */
    private static final int LONGS_PER_ARC = 4;

    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList orders = new IntArrayList();
    private final IntArrayList firstArcs = new IntArrayList();
    private final IntArrayList headOrders = new IntArrayList();

    private SmallBlocks() {}

    /** Adds the tree edges of the small blocks. Returns the first row, the number of rows and the top of the others. */
    static Table search(Table blocks, Table.Output treeEdges, Tables tables) {
        BlockStore store = tables.store;
        int memory = store.spareBlocks() / 2;
        int maxArcs = memory * store.blockLongs / LONGS_PER_ARC;
        return tables.write(3, large -> {
            store.charge(memory);
            try (Table.Row arc = blocks.open()) {
                while (arc.next()) {
                    int label = arc.get(Blocks.BLOCK);
                    int from = arc.index();
                    int arcCount = 0;
                    SmallBlocks block = new SmallBlocks();
                    do {
                        if (++arcCount <= maxArcs) {
                            block.add(arc);
                        }
                    } while (arc.nextWith(label));
                    if (arcCount <= maxArcs) {
                        block.addTree(treeEdges, store.work);
                    } else {
                        large.add(from, arcCount, block.nodes.getInt(0));
                    }
                }
            }
            store.charge(-memory);
        });
    }

    private void add(Table.Row arc) {
        if (nodes.isEmpty() || nodes.topInt() != arc.get(Blocks.TAIL)) {
            nodes.add(arc.get(Blocks.TAIL));
            orders.add(arc.get(Blocks.TAIL_ORDER));
            firstArcs.add(headOrders.size());
        }
        headOrders.add(arc.get(Blocks.HEAD_ORDER));
    }

    private void addTree(Table.Output treeEdges, Work work) {
        try (Work search = work.child(() -> {})) {
            DepthFirst.of(this, 0, search)
                    .skip(1)
                    .forEach(visit -> treeEdges.add(nodes.getInt(visit.parent()), nodes.getInt(visit.node())));
        }
    }

    @Override
    public int nodeCount() {
        return nodes.size();
    }

    @Override
    public long firstArc(int node) {
        return node < nodes.size() ? firstArcs.getInt(node) : headOrders.size();
    }

    @Override
    public int head(long arc) {
        return Arrays.binarySearch(orders.elements(), 0, orders.size(), headOrders.getInt((int) arc));
    }
}

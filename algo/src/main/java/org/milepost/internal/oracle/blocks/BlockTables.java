package org.milepost.internal.oracle.blocks;

import java.util.Arrays;
import java.util.BitSet;
import org.milepost.internal.graph.BiconnectedComponents;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.DistanceArray;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * All distances inside each block of three nodes or more. A block of two is a bridge, and needs no table. A shortest path
 * between two nodes of a block stays in it, so each row is one search of the block alone.
 */
final class BlockTables {
    private static final int NO_TABLE = -1;
    private static final int HEAD_SLOT = 0;
    private static final int BYTES_PER_TABLE = 12;
    private static final int ROWS_PER_TASK = 16;

    private final DistanceArray cells;

    /** The table of each node's home and its slot there, as {@link IntPairs}. Empty in a forest. */
    private final long[] nodeToPlace;

    private final BitSet heads = new BitSet();
    private final long[] tableToFirstCell;
    private final int[] tableToSize;

    /** How many tables there are, and how large. */
    record Extent(int tables, long cells, int largestBlock) {
        static Extent of(BiconnectedComponents blocks) {
            int tables = 0;
            long cells = 0;
            int largest = 0;
            for (int block = 0; block < blocks.count(); block++) {
                int size = blocks.size(block);
                largest = Math.max(largest, size);
                if (size > 2) {
                    tables++;
                    cells += (long) size * size;
                }
            }
            return new Extent(tables, cells, largest);
        }

        long bytes(int nodeCount, WeightProfile profile) {
            long places = tables == 0 ? 0 : (long) Long.BYTES * nodeCount + nodeCount / Byte.SIZE;
            return places + (long) BYTES_PER_TABLE * tables + DistanceArray.predictBytes(cells, profile);
        }
    }

    BlockTables(Groundwork groundwork, BiconnectedComponents blocks, Extent extent, DistanceArray cells) {
        this.cells = cells;
        nodeToPlace = new long[extent.tables == 0 ? 0 : groundwork.graph.nodeCount()];
        tableToFirstCell = new long[extent.tables];
        tableToSize = new int[extent.tables];
        if (extent.tables > 0) {
            try (Work scratch = groundwork.work.child(() -> {})) {
                scratch.reserve(
                        4L * blocks.count() + 8L * extent.tables + 4L * nodeToPlace.length, "the blocks' tables");
                int[] blockToTable = layOut(blocks, scratch);
                int[] firstRow = new int[extent.tables + 1];
                for (int table = 0; table < extent.tables; table++) {
                    firstRow[table + 1] = firstRow[table] + tableToSize[table];
                }
                fill(takenApart(groundwork, blocks, blockToTable, firstRow, scratch), firstRow, scratch);
            }
        }
    }

    private int[] layOut(BiconnectedComponents blocks, Work work) {
        int[] blockToTable = new int[blocks.count()];
        int tables = 0;
        long used = 0;
        for (int block = 0; block < blocks.count(); block++) {
            int size = blocks.size(block);
            blockToTable[block] = size > 2 ? tables : NO_TABLE;
            if (size > 2) {
                tableToFirstCell[tables] = used;
                tableToSize[tables++] = HEAD_SLOT + 1;
                used += (long) size * size;
            }
        }
        for (int node = 0; node < nodeToPlace.length; node++) {
            work.tick(node);
            int home = blocks.home(node);
            int table = home == BiconnectedComponents.NONE ? NO_TABLE : blockToTable[home];
            nodeToPlace[node] = IntPairs.of(table, table == NO_TABLE ? 0 : tableToSize[table]++);
            if (table != NO_TABLE) {
                heads.set(blocks.headAbove(node));
            }
        }
        return blockToTable;
    }

    /** A graph with a node for each row, so that no search reads a cut node's edges in other blocks. */
    private Graph takenApart(
            Groundwork groundwork, BiconnectedComponents blocks, int[] blockToTable, int[] firstRow, Work work) {
        Graph graph = groundwork.graph;
        GraphBuilder apart = new GraphBuilder(work);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            int source = graph.source(edge);
            int target = graph.target(edge);
            int table = source == target ? NO_TABLE : blockToTable[blocks.blockOf(source, target)];
            if (table != NO_TABLE) {
                apart.addEdge(
                        firstRow[table] + slot(source, table),
                        firstRow[table] + slot(target, table),
                        Math.min(Graph.MAX_WEIGHT, groundwork.profile().units(graph.weight(edge))),
                        graph.isUndirected(edge));
            }
        }
        return apart.build(firstRow[firstRow.length - 1]);
    }

    private void fill(Graph apart, int[] firstRow, Work work) {
        int rows = apart.nodeCount();
        work.reserve((long) Dijkstra.BYTES_PER_NODE * rows * work.concurrency(), "the blocks' tables");
        work.phase("filling the blocks' tables", rows);
        Parallel.forEachWithScratch(work, (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, () -> {
            Dijkstra search = new Dijkstra(apart);
            return task -> {
                int end = Math.min(rows, (task + 1) * ROWS_PER_TASK);
                for (int row = task * ROWS_PER_TASK; row < end; row++) {
                    int found = Arrays.binarySearch(firstRow, row);
                    int table = found >= 0 ? found : ~found - 1;
                    search.start(row, Direction.OUTGOING);
                    while (search.hasNext()) {
                        search.next(work);
                    }
                    for (int slot = 0; slot < tableToSize[table]; slot++) {
                        cells.set(cell(table, row - firstRow[table], slot), search.distance(firstRow[table] + slot));
                    }
                }
                work.advance(end - (long) task * ROWS_PER_TASK);
            };
        });
    }

    private long cell(int table, int row, int column) {
        return tableToFirstCell[table] + (long) row * tableToSize[table] + column;
    }

    private int table(int node) {
        return nodeToPlace.length == 0 ? NO_TABLE : IntPairs.major(nodeToPlace[node]);
    }

    private int slot(int member, int table) {
        return table(member) == table ? IntPairs.minor(nodeToPlace[member]) : HEAD_SLOT;
    }

    /** Whether a table hangs from the node. */
    boolean isHead(int node) {
        return heads.get(node);
    }

    /** Whether the node's home has a table. */
    boolean holds(int node) {
        return table(node) != NO_TABLE;
    }

    /** Whether one table is the home of both. */
    boolean holdsBoth(int a, int b) {
        return holds(a) && table(a) == table(b);
    }

    /** For two members of the table that is the home of {@code resident}. */
    double distance(int resident, int from, int to) {
        int table = table(resident);
        return cells.get(cell(table, slot(from, table), slot(to, table)));
    }
}

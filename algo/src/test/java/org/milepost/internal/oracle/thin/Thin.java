package org.milepost.internal.oracle.thin;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.PlanarSubgraph;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** The parts of a thin oracle on a chosen order. */
record Thin(Graph graph, EliminationTree tree, ThinRegions regions, BoundaryTables tables) {
    static Thin of(Graph graph, int... order) {
        Work work = new Work(new MemoryBudget(1L << 32), 1, () -> {});
        Skeleton skeleton = Skeleton.of(graph, work);
        EliminationTree tree = EliminationTree.of(skeleton, order, work);
        ThinRegions regions = new ThinRegions(tree, work);
        Skeleton embedding = PlanarSubgraph.embed(skeleton, work);
        return new Thin(graph, tree, regions, new BoundaryTables(graph, regions, skeleton, embedding, work));
    }

    /** A square grid with its own weight for each way along an edge, cut into rectangles. */
    static Thin twoWayGrid(int side) {
        SplittableRandom random = new SplittableRandom(side);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        Graph grid = RandomGraphs.grid(side, side, side);
        for (int edge = 0; edge < grid.edgeCount(); edge++) {
            builder.addEdge(grid.source(edge), grid.target(edge), grid.weight(edge), false);
            builder.addEdge(grid.target(edge), grid.source(edge), 1 + random.nextInt(100), false);
        }
        IntArrayList order = new IntArrayList();
        cut(0, side, 1, side, side, order);
        return of(builder.build(side * side), order.toIntArray());
    }

    /** Orders the rectangle that has {@code length} nodes {@code along} apart, by {@code width} {@code across} apart. */
    private static void cut(int corner, int length, int along, int width, int across, IntArrayList order) {
        if (length < width) {
            cut(corner, width, across, length, along, order);
        } else if (width > 0) {
            int half = length / 2;
            cut(corner, half, along, width, across, order);
            cut(corner + (half + 1) * along, length - half - 1, along, width, across, order);
            IntStream.range(0, width).forEach(i -> order.add(corner + half * along + i * across));
        }
    }

    ThinQuery query() {
        return new ThinQuery(graph, regions, tables);
    }

    void assertExact() {
        double[][] expected = Reference.allDistances(graph);
        ThinQuery query = query();
        Work work = Work.unlimited();
        for (int source = 0; source < expected.length; source++) {
            for (int target = 0; target < expected.length; target++) {
                double found = query.distance(source, target, work);
                Reference.assertDistance(graph, found, expected[source][target], source, target);
            }
        }
    }
}

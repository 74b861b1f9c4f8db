package org.milepost.tools.benchmark.oracles;

import java.util.SplittableRandom;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/** Large graphs that no data set provides. */
public final class Generated {
    private Generated() {}

    /** A triangulated grid whose edges all lead right and down, so that it has no cycle to condense. */
    static Graph planarDag(int side) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < side * side; node++) {
            for (int step : node % side == side - 1 ? new int[] {side} : new int[] {1, side, side + 1}) {
                if (node + step < side * side) {
                    builder.addEdge(node, node + step, 1, false);
                }
            }
        }
        return builder.build(side * side);
    }

    /** Packages that each depend on three older ones: two in proportion to their popularity, and one at random. */
    public static Graph dependencies(int packages) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        int[] used = new int[3 * packages];
        for (int node = 1; node < packages; node++) {
            for (int i = 0; i < 3; i++) {
                int target = i == 0 ? random.nextInt(node) : used[random.nextInt(3 * node - 2)];
                builder.addEdge(node, target, 1, false);
                used[3 * node - 2 + i] = target;
            }
        }
        return builder.build(packages);
    }

    /**
     * Square towns of 40 by 40 junctions, with a fifth of their streets missing and a tenth one-way. Neighbouring towns
     * are joined by three fast roads.
     */
    public static Graph roads(int townsPerSide) {
        int town = 40;
        int side = town * townsPerSide;
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < side * side; node++) {
            for (int step : new int[] {1, side}) {
                int along = step == 1 ? node % side : node / side;
                int across = step == 1 ? node / side : node % side;
                boolean leavesTown = along % town == town - 1;
                boolean mainRoad = across % town % 13 == 7;
                if (along == side - 1 || (!mainRoad && (leavesTown || random.nextInt(5) == 0))) {
                    continue;
                }
                int length = mainRoad ? 20 + random.nextInt(40) : 50 + random.nextInt(150);
                int oneWay = mainRoad ? -1 : random.nextInt(20);
                if (oneWay != 0) {
                    builder.addEdge(node, node + step, length, false);
                }
                if (oneWay != 1) {
                    builder.addEdge(node + step, node, length, false);
                }
            }
        }
        return builder.build(side * side);
    }
}

package org.milepost.tools.benchmark.large;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/** An undirected square grid with random weights. Its ids are shuffled, since their natural order would hide seeks. */
final class ShuffledGrid {
    private ShuffledGrid() {}

    static Graph of(int side) {
        int nodes = side * side;
        Random random = new Random(1);
        List<Integer> ids = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(ids, random);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int cell = 0; cell < nodes; cell++) {
            for (int before : new int[] {cell % side == 0 ? -1 : cell - 1, cell - side}) {
                if (before >= 0) {
                    builder.addEdge(ids.get(cell), ids.get(before), random.nextInt(1000), true);
                }
            }
        }
        return builder.build(nodes);
    }
}

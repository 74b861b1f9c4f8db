package org.milepost.internal.oracle.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

class CustomizationTest {
    private static final int WIDTH = 40;
    private static final int NODES = 60_000;

    private static Work threads(int concurrency) {
        return new Work(new MemoryBudget(Long.MAX_VALUE), concurrency, () -> {});
    }

    /** Large enough to be split into tasks, with zeros, ties and one-way streets. */
    private static Graph streets() {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < NODES - WIDTH; node++) {
            for (int next : node % WIDTH == WIDTH - 1 ? new int[] {node + WIDTH} : new int[] {node + 1, node + WIDTH}) {
                if (random.nextBoolean()) {
                    builder.addEdge(node, next, random.nextInt(3), false);
                }
                if (random.nextBoolean()) {
                    builder.addEdge(next, node, random.nextInt(3), false);
                }
            }
        }
        return builder.build(NODES);
    }

    @Test
    void isTheSameAtAnyConcurrency() {
        Graph graph = streets();
        Work work = threads(1);
        Skeleton skeleton = Skeleton.of(graph, work);
        int[] order = NestedDissection.order(skeleton, Integer.MAX_VALUE, work);
        Shortcuts shortcuts = Shortcuts.of(EliminationTree.of(skeleton, order, work), skeleton, work);
        WeightProfile profile = WeightProfile.of(graph, work);
        Hierarchy alone = Hierarchy.customize(graph, profile, shortcuts, work);
        Hierarchy together = Hierarchy.customize(graph, profile, shortcuts, threads(3));
        for (Direction direction : Direction.values()) {
            assertThat(together.weights(direction).arcToCost).isEqualTo(alone.weights(direction).arcToCost);
            assertThat(together.weights(direction).arcToParts).isEqualTo(alone.weights(direction).arcToParts);
        }
    }
}

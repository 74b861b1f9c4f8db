package org.milepost.internal.analysis.treewidth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class TreewidthTest {
    private static Treewidth bounds(Graph graph) {
        Treewidth bounds = Treewidth.of(Skeleton.of(graph, Work.unlimited()), Work.unlimited());
        assertValid(graph, bounds.decomposition());
        return bounds;
    }

    static void assertValid(Graph graph, Decomposition decomposition) {
        List<Decomposition.Bag> bags = decomposition.bags().toList();
        List<List<Decomposition.Bag>> topBags = IntStream.range(0, graph.nodeCount())
                .<List<Decomposition.Bag>>mapToObj(node -> new ArrayList<>())
                .toList();
        for (Decomposition.Bag bag : bags) {
            assertThat(bag.parent()).isBetween(bag.number() == 0 ? -1 : 0, bag.number() - 1);
            Arrays.stream(bag.nodes())
                    .filter(node -> bag.number() == 0 || !holds(bags.get(bag.parent()), node))
                    .forEach(node -> topBags.get(node).add(bag));
        }
        // A node's bags are connected exactly if one is the highest, and two subtrees meet at the top of one.
        assertThat(topBags).allMatch(tops -> tops.size() == 1);
        assertThat(IntStream.range(0, graph.edgeCount())
                        .allMatch(edge -> holds(topBags.get(graph.source(edge)).get(0), graph.target(edge))
                                || holds(topBags.get(graph.target(edge)).get(0), graph.source(edge))))
                .isTrue();
        assertThat(decomposition.width())
                .isEqualTo(bags.stream()
                        .mapToInt(bag -> bag.nodes().length - 1)
                        .max()
                        .orElse(0));
    }

    private static boolean holds(Decomposition.Bag bag, int node) {
        return Arrays.binarySearch(bag.nodes(), node) >= 0;
    }

    /** The best order for every subset of nodes eliminated first. */
    private static int exactWidth(boolean[][] joined) {
        int[] best = new int[1 << joined.length];
        for (int set = 1; set < best.length; set++) {
            best[set] = Integer.MAX_VALUE;
            for (int last = 0; last < joined.length; last++) {
                if ((set >> last & 1) != 0) {
                    int outside = Integer.bitCount(reachedThrough(joined, last, set, 1 << last) & ~set);
                    best[set] = Math.min(best[set], Math.max(best[set ^ (1 << last)], outside));
                }
            }
        }
        return best[best.length - 1];
    }

    private static int reachedThrough(boolean[][] joined, int node, int set, int before) {
        int reached = before;
        for (int next = 0; next < joined.length && (set >> node & 1) != 0; next++) {
            if (joined[node][next] && (reached >> next & 1) == 0) {
                reached = reachedThrough(joined, next, set, reached | (1 << next));
            }
        }
        return reached;
    }

    @Property(tries = 300)
    void boundsEncloseTheExactWidth(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 11);
        Treewidth bounds = bounds(graph);
        assertThat(exactWidth(Reference.neighbors(graph)))
                .isBetween(bounds.lowerBound(), bounds.decomposition().width());
    }

    @Property(tries = 200)
    void chordalGraphsAreExact(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        List<int[]> cliques = new ArrayList<>(List.of(new int[] {0}));
        for (int node = 1; node < 80; node++) {
            int[] base = Arrays.stream(cliques.get(Math.max(0, node - 1 - random.nextInt(4))))
                    .filter(member -> random.nextInt(8) > 0)
                    .toArray();
            for (int member : base) {
                builder.addEdge(node, member, 1, true);
            }
            cliques.add(
                    IntStream.concat(Arrays.stream(base), IntStream.of(node)).toArray());
        }
        int width = cliques.stream().mapToInt(clique -> clique.length - 1).max().orElseThrow();
        Treewidth bounds = bounds(RandomGraphs.shuffled(builder.build(cliques.size()), seed));
        assertThat(List.of(bounds.lowerBound(), bounds.decomposition().width())).containsOnly(width);
    }

    @Test
    void aGridAndAnExpanderGetValidBags() {
        assertThat(bounds(RandomGraphs.grid(40, 40, 1)).decomposition().width()).isBetween(40, 60);
        assertThat(bounds(RandomGraphs.expander(2000, 10_000, 1)).lowerBound()).isGreaterThan(20);
    }

    @Test
    void realRoadsAreNarrow() {
        assertThat(bounds(SharedData.network("osm-porto-alegre").graph())
                        .decomposition()
                        .width())
                .isLessThan(100);
    }
}

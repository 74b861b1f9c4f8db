package org.milepost.internal.route.nearest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.SupersededException;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph.Change;
import org.milepost.testing.Effort;
import org.milepost.testing.LiveCase;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Every way to the nearest candidates gives the oracle's own list, and that agrees with Dijkstra. */
class CandidatesTest {
    private final Work work = Work.unlimited();

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs", "search"})
    void allWaysAgreeOnRandomGraphs(String method) {
        Random random = new Random(1);
        LiveCase.forRandomStates(method, Effort.cases(50, 2000), 90, (live, answerer) -> {
            int[] nodes = live.nodes(answerer);
            if (nodes.length > 0) {
                int[] picked = random.ints(random.nextInt(nodes.length + 1), 0, nodes.length)
                        .toArray();
                assertAllWaysAgree(answerer, live.fresh(), nodes, picked, random);
            }
        });
    }

    private void assertAllWaysAgree(Answerer answerer, Graph fresh, int[] nodes, int[] picked, Random random) {
        Distances oracle = answerer.distances();
        int[] listed = Arrays.stream(picked).map(i -> nodes[i]).toArray();
        Candidates candidates = new Candidates(answerer, listed);
        double[][] distances = Reference.allDistances(fresh);
        for (Direction direction : Direction.values()) {
            HubBuckets buckets = oracle.hubs() == null
                    ? null
                    : new HubBuckets(
                            oracle,
                            oracle.hubs(),
                            Arrays.stream(listed).distinct().toArray(),
                            direction,
                            work);
            for (int k : new int[] {0, 1, 1, 1, 2, 3, 5, 20, Integer.MAX_VALUE}) {
                int from = random.nextInt(nodes.length);
                List<Neighbor> expected = oracle.nearest(nodes[from], listed, k, direction, work);
                assertThat(candidates.nearest(nodes[from], k, direction, work)).isEqualTo(expected);
                assertThat(answerer.nearest(nodes[from], listed, k, direction, work))
                        .isEqualTo(expected);
                if (buckets != null) {
                    assertThat(buckets.nearest(nodes[from], k, direction, work)).isEqualTo(expected);
                }
                double[] least = Arrays.stream(picked)
                        .distinct()
                        .mapToDouble(i -> direction == Direction.OUTGOING ? distances[from][i] : distances[i][from])
                        .filter(Double::isFinite)
                        .sorted()
                        .limit(k)
                        .toArray();
                assertThat(expected).hasSize(least.length);
                for (int i = 0; i < least.length; i++) {
                    Reference.assertDistance(fresh, expected.get(i).distance(), least[i], from, i);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"osm-porto-alegre,labels", "osm-porto-alegre,hierarchy", "openflights,hubs"})
    void buildsBucketsForRoadsAndServesManyThreads(String name, String method) {
        Graph graph = SharedData.network(name).graph();
        LiveCase live = new LiveCase(graph, method, 1);
        Answerer answerer = live.answerer();
        int[] listed = new Random(1).ints(100, 0, graph.nodeCount()).toArray();
        Candidates candidates = new Candidates(answerer, listed);
        long before = candidates.sizeInBytes();
        new Random(2).ints(300, 0, graph.nodeCount()).parallel().forEach(source -> {
            Direction direction = source % 2 == 0 ? Direction.OUTGOING : Direction.INCOMING;
            assertThat(candidates.nearest(source, 8, direction, Work.unlimited()))
                    .isEqualTo(answerer.distances().nearest(source, listed, 8, direction, Work.unlimited()));
        });
        assertThat(candidates.sizeInBytes()).isGreaterThan(before);
        if (!method.equals("hubs")) {
            live.change(3, Change.WEIGHT);
            assertThatThrownBy(() -> candidates.nearest(0, 8, Direction.OUTGOING, work))
                    .isInstanceOf(SupersededException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"100,20000", "3600,100000000"})
    void doesWithoutBucketsThatDoNotFitOrDoNotPay(int count, long bytes) {
        Answerer answerer = new LiveCase(RandomGraphs.grid(60, 60, 1), "labels", 1).answerer();
        int[] listed = new Random(1).ints(count, 0, 3600).toArray();
        Candidates candidates = new Candidates(answerer, listed);
        long before = candidates.sizeInBytes();
        Work limited = new Work(new MemoryBudget(bytes), 1, () -> {});
        for (int source = 0; source < 3600; source += 9) {
            assertThat(candidates.nearest(source, 2, Direction.OUTGOING, limited))
                    .isEqualTo(answerer.search().nearest(source, listed, 2, Direction.OUTGOING, work));
        }
        assertThat(candidates.sizeInBytes()).isEqualTo(before);
        assertThat(limited.availableBytes()).isEqualTo(bytes);
    }

    @Test
    void aSearchForFarCandidatesGivesWayToTheIndex() {
        Answerer answerer = new LiveCase(RandomGraphs.grid(60, 60, 1), "labels", 1).answerer();
        int[] far = IntStream.range(3400, 3600).toArray();
        assertThat(answerer.search().nearestWithin(0, new IntOpenHashSet(far), 1, Direction.OUTGOING, 1000, work))
                .isNull();
        assertThat(answerer.nearest(0, far, 1, Direction.OUTGOING, work))
                .hasSize(1)
                .isEqualTo(answerer.search().nearest(0, far, 1, Direction.OUTGOING, work));
    }
}

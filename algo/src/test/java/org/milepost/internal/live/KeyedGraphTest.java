package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.ChangingGraph.Change;
import org.milepost.testing.RandomGraphs;

class KeyedGraphTest {
    private final Work work = Work.unlimited();

    @Property(tries = 200)
    void compactsToTheGraphThatAFreshReadGivesAndLeavesOlderStatesAlone(@ForAll long seed) {
        Graph base = RandomGraphs.any(seed, 40);
        ChangingGraph model = new ChangingGraph(base, seed);
        Map<KeyedGraph, Graph> history = new HashMap<>();
        KeyedGraph state = KeyedGraph.of(base, work);
        for (int batch = 0; batch < 6; batch++) {
            state = model.change(state, batch == 4 ? 400 : 5, Change.values()).graph();
            history.put(state, model.fresh());
            KeyedGraph compact = Compaction.of(state, work);
            assertThat(IntStream.range(0, compact.nodeCount())
                            .mapToLong(compact.nodes()::key)
                            .toArray())
                    .isEqualTo(model.nodeKeys());
            assertThat(IntStream.range(0, compact.edgeCount())
                            .mapToLong(compact.edges()::key)
                            .toArray())
                    .isEqualTo(model.edgeKeys());
            state = batch == 2 ? compact : state;
        }
        history.forEach((old, fresh) ->
                assertThat(Compaction.of(old, work).base().sameAs(fresh)).isTrue());
    }

    @Property(tries = 200)
    void aNewReadingReachesAnOracleAsItsDifference(@ForAll long seed) {
        Graph base = RandomGraphs.any(seed, 40);
        ChangingGraph model = new ChangingGraph(base, seed);
        ManualUpkeep upkeep = new ManualUpkeep(new MemoryBudget(1L << 40));
        LiveGraph graph = new LiveGraph(KeyedGraph.of(base, work), upkeep);
        LiveOracle oracle = new LiveOracle(graph, OracleOptions.of("labels"), null, upkeep);
        oracle.build(Work.unlimited());
        for (int batch = 0; batch < 3; batch++) {
            model.change(graph.current(), 4, Change.values());
            KeyedGraph reading = new KeyedGraph(
                    model.fresh(),
                    new Elements(new KeyIndex(model.nodeKeys(), work)),
                    new Elements(new KeyIndex(model.edgeKeys(), work)));
            graph.replace(reading, work);
            assertThat(graph.matches(reading, work)).isTrue();
            oracle.catchUp();
            assertThat(oracle.details()).containsEntry("answeredBy", "labels");
            LiveCheck.assertExact(oracle.answerer(), model, Answers.DISTANCE, 8);
        }
    }

    @Property(tries = 200)
    void findsKeysWhetherDenseSparseOrUnordered(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long bound = 1L << random.nextInt(4, 63);
        LongStream distinct = random.longs(random.nextInt(300), -bound, bound).distinct();
        long[] keys = (random.nextBoolean() ? distinct.sorted() : distinct).toArray();
        KeyIndex index = new KeyIndex(keys, work);
        LongList listed = LongArrayList.wrap(keys);
        LongStream.concat(Arrays.stream(keys), random.longs(50, -bound, bound))
                .forEach(key -> assertThat(index.indexOf(key)).isEqualTo(listed.indexOf(key)));
    }

    @Test
    void anEditThatDoesNotFitTheBudgetChangesNothing() {
        KeyedGraph start = KeyedGraph.of(RandomGraphs.grid(5, 5, 1), work);
        LiveGraph graph = new LiveGraph(start, new ManualUpkeep(new MemoryBudget(start.bytesBeyond() + 100)));
        Edit edit = new ChangingGraph(start.base(), 1).change(start, 5, Change.DEAD_END);
        assertThatThrownBy(() -> graph.publish(edit, 0)).isInstanceOf(TooLargeException.class);
        assertThat(graph.current()).isSameAs(start);
    }
}

package org.milepost.internal.live;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.Lane;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** Readers beside a writer, with real background threads. */
class ConcurrentChangesTest {
    private static final int NODES = 400;

    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final Lane repairs = new Lane("milepost-test-repairs", failures::add);
    private final Lane builds = new Lane("milepost-test-builds", failures::add);
    private final MemoryBudget budget = new MemoryBudget(1L << 30);
    private final Upkeep upkeep = new Upkeep() {
        @Override
        public Chore repairs(Runnable body) {
            return repairs.newChore(body);
        }

        @Override
        public Chore builds(Runnable body) {
            return builds.newChore(body);
        }

        @Override
        public MemoryBudget budget() {
            return budget;
        }

        @Override
        public Work newBuild(Runnable check, boolean background) {
            return new Work(budget, 1, check);
        }

        @Override
        public void reordered() {}
    };

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs"})
    void eachAnswerBelongsToOneStateAndTheBackgroundCatchesUpAndEnds(String method) {
        Graph base = RandomGraphs.grid(20, NODES / 20, 1);
        ChangingGraph model = new ChangingGraph(base, 1);
        LiveGraph graph = new LiveGraph(KeyedGraph.of(base, Work.unlimited()), upkeep);
        LiveOracle oracle = new LiveOracle(graph, OracleOptions.of(method), null, upkeep);
        oracle.buildInBackground();
        AtomicInteger byIndex = new AtomicInteger();
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<?> reader = CompletableFuture.runAsync(() -> read(oracle, done, byIndex));
        for (int batch = 0; !reader.isDone() && (batch < Effort.cases(300, 5000) || byIndex.get() < 100); batch++) {
            graph.publish(
                    model.change(
                            graph.current(),
                            2,
                            ChangingGraph.Change.WEIGHT,
                            ChangingGraph.Change.ONE_WAY_WEIGHT,
                            ChangingGraph.Change.DELETE_ROAD,
                            ChangingGraph.Change.REOPEN,
                            ChangingGraph.Change.DETOUR),
                    System.nanoTime());
            LockSupport.parkNanos(1_000_000);
        }
        done.set(true);
        reader.join();
        while (failures.isEmpty() && !oracle.details().get("pendingChanges").equals(0L)) {
            LockSupport.parkNanos(10_000_000);
        }
        LiveCheck.assertExact(oracle.answerer(), model, Answers.DISTANCE, 10);
        oracle.release();
        graph.release();
        repairs.awaitCancelled();
        builds.awaitCancelled();
        assertThat(failures).isEmpty();
        assertThat(budget.available()).isEqualTo(budget.limit());
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("milepost-test"));
    }

    private static void read(LiveOracle oracle, AtomicBoolean done, AtomicInteger byIndex) {
        SplittableRandom random = new SplittableRandom(1);
        Work work = Work.unlimited();
        while (!done.get()) {
            long asked = oracle.source().current().revision();
            Answerer answerer = oracle.answerer();
            KeyedGraph state = answerer.graph();
            assertThat(state.revision()).isGreaterThanOrEqualTo(asked);
            int source = state.node(random.nextInt(NODES));
            double[] expected = answerer.search()
                    .oneToMany(IntStream.range(0, state.nodeCount()).toArray(), Direction.OUTGOING, work)
                    .apply(source);
            try {
                for (int i = 0; i < 20; i++) {
                    int target = state.node(random.nextInt(NODES));
                    assertThat(answerer.distances().distance(source, target, work))
                            .isEqualTo(expected[target]);
                    Route route = answerer.distances().route(source, target, work);
                    assertThat(
                                    route == null
                                            ? POSITIVE_INFINITY
                                            : Reference.assertSimplePath(state, route.edges(), source, target))
                            .isEqualTo(expected[target]);
                    byIndex.addAndGet(answerer.distances() == answerer.search() ? 0 : 1);
                }
            } catch (SupersededException e) {
                // The next round asks anew.
            }
        }
    }
}

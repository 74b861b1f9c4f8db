package org.milepost.api;

import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.live.ManualUpkeep;
import org.milepost.internal.live.SupersededException;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * A distance oracle whose graph can {@linkplain #change change}, from {@link DistanceOracle.Builder#buildLive}. Thread-safe:
 * each answer is exact for one state of the graph, which has every commit that returned before the question was put.
 *
 * <p>The thread that commits also repairs the index, so nothing runs in the background and there is nothing to close.
 * While the graph has a cycle of negative weight, questions throw a {@link MilepostException} that lists it.
 */
public final class LiveDistanceOracle implements ShortestPaths {
    /** A question that repairs have overtaken this often is answered by search, which none can. */
    private static final int MAX_SUPERSEDED = 3;

    private final MemoryBudget budget;
    private final LiveGraph graph;
    private final LiveOracle oracle;
    private final ReentrantLock writing = new ReentrantLock();
    private volatile int edgesEverAdded;

    LiveDistanceOracle(KeyedGraph first, OracleOptions options, MemoryBudget budget) {
        this.budget = budget;
        edgesEverAdded = first.edgeCount();
        ManualUpkeep upkeep = new ManualUpkeep(budget);
        graph = new LiveGraph(first, upkeep);
        oracle = new LiveOracle(graph, options, null, upkeep);
        try {
            Calls.run(Calls.onAllCores(budget), oracle::build);
        } catch (CycleException e) {
            throw Queries.undefinedDistances(e, first);
        }
    }

    /** Starts a batch of changes, which no one sees before {@link Changes#commit}. */
    public Changes change() {
        // In this order: a commit in between makes the batch outdated, rather than its numbers wrong.
        KeyedGraph state = graph.current();
        return new Changes(this, state, edgesEverAdded);
    }

    void commit(long startRevision, Edit edit, int edgesAfter) {
        maintain(work -> {
            if (graph.current().revision() != startRevision) {
                throw new MilepostException("Another batch was committed after this one began, so none of its changes"
                        + " were made. Call change() and make them again.");
            }
            publish(edit, edgesAfter);
            oracle.catchUp();
            if (oracle.needsBuild()) {
                buildAfterCommit(work);
            }
        });
    }

    private void buildAfterCommit(Work work) {
        try {
            oracle.build(work);
        } catch (TooLargeException e) {
            throw new MilepostException(
                    "The changes were made, but the index could not be built again. " + e.getMessage());
        }
    }

    /** The count comes first, so that whoever sees the new edges also knows their numbers. */
    private void publish(Edit edit, int edgesAfter) {
        int before = edgesEverAdded;
        edgesEverAdded = edgesAfter;
        try {
            graph.publish(edit, System.nanoTime());
        } catch (MilepostException e) {
            edgesEverAdded = before;
            throw e;
        }
    }

    /**
     * Builds the index again if any change is held beside it, which slows queries a little, or if the last build failed.
     * Answers are exact without it. Call it when changes pause.
     */
    public void settle() {
        maintain(oracle::settle);
    }

    private void maintain(Consumer<Work> step) {
        Calls.run(Calls.onAllCores(budget), work -> {
            Threads.lock(writing, work::checkpoint);
            try {
                step.accept(work);
            } catch (CycleException e) {
                // Questions report the cycle, until a commit mends it.
            } finally {
                writing.unlock();
            }
            return this;
        });
    }

    @Override
    public int nodeCount() {
        return graph.current().nodeCount();
    }

    @Override
    public double distance(int source, int target) {
        return ask((answerer, work) -> {
            int nodeCount = answerer.graph().nodeCount();
            return answerer.distances().distance(Calls.node(source, nodeCount), Calls.node(target, nodeCount), work);
        });
    }

    @Override
    public int[] path(int source, int target) {
        return ask((answerer, work) -> Queries.path(answerer.distances(), answerer.graph(), source, target, work));
    }

    @Override
    public double[][] matrix(int[] sources, int[] targets) {
        return ask((answerer, work) -> Queries.matrix(answerer, sources, targets, work));
    }

    @Override
    public List<Route> routes(RouteQuery query) {
        return ask((answerer, work) -> Queries.routes(answerer, query, edgesEverAdded, work));
    }

    /** The heap that the index and the changes beside it take, without the graph. */
    public long sizeInBytes() {
        return oracle.sizeInBytes();
    }

    /** Whether the index, and no search, answers for the newest state. */
    boolean isIndexed() {
        return oracle.answerer() != graph.search();
    }

    private <T> T ask(BiFunction<Answerer, Work, T> question) {
        for (int superseded = 0; ; superseded++) {
            Answerer answerer = superseded < MAX_SUPERSEDED ? oracle.answerer() : graph.search();
            try {
                return Calls.run(Calls.onThisThread(budget), work -> question.apply(answerer.measuring(work), work));
            } catch (CycleException e) {
                throw Queries.undefinedDistances(e, answerer.graph());
            } catch (SupersededException e) {
                // A commit has repaired the index meanwhile, so ask the newer state.
            }
        }
    }
}

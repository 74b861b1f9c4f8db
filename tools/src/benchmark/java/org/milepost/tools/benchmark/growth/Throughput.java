package org.milepost.tools.benchmark.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Timed;

/**
 * The wall time for each query when one thread asks, and when two do, in alternating rounds. The threads start at a
 * barrier, have their own pairs, and count in local variables, so that they share only the oracle.
 */
record Throughput(Quantity oneThread, Quantity twoThreads) {
    private static final int WARM_UP_ROUNDS = 1;
    private static final int ROUNDS = 5;
    private static final long ROUND_NANOS = 300_000_000;
    private static final int NODES = 1 << 21;
    private static final int QUERIES_PER_CLOCK_READING = 64;

    /** {@code reachable} keeps the JIT from removing the queries. */
    private record Stint(long start, long end, long queries, long reachable) {}

    static Throughput of(DistanceIndex oracle) {
        SplittableRandom random = new SplittableRandom(2);
        List<int[]> pairs = Stream.generate(
                        () -> random.ints(NODES, 0, oracle.graph().nodeCount()).toArray())
                .limit(2)
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<Double> one = new ArrayList<>();
            List<Double> two = new ArrayList<>();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                one.add(secondsPerQuery(oracle, pairs.subList(0, 1), threads));
                two.add(secondsPerQuery(oracle, pairs, threads));
            }
            return new Throughput(
                    Timed.median(one.subList(WARM_UP_ROUNDS, one.size())),
                    Timed.median(two.subList(WARM_UP_ROUNDS, two.size())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }

    /** From the first start to the last end, so that threads which take turns gain nothing. */
    private static double secondsPerQuery(DistanceIndex oracle, List<int[]> pairs, ExecutorService threads)
            throws InterruptedException, ExecutionException {
        CyclicBarrier barrier = new CyclicBarrier(pairs.size());
        List<Callable<Stint>> tasks = new ArrayList<>();
        pairs.forEach(own -> tasks.add(() -> ask(oracle, own, barrier)));
        long start = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        long queries = 0;
        for (Future<Stint> task : threads.invokeAll(tasks)) {
            Stint stint = task.get();
            if (stint.reachable() == 0) {
                throw new IllegalStateException("No pair was reachable, so nothing was measured.");
            }
            start = Math.min(start, stint.start());
            end = Math.max(end, stint.end());
            queries += stint.queries();
        }
        return (end - start) / 1e9 / queries;
    }

    private static Stint ask(DistanceIndex oracle, int[] nodes, CyclicBarrier barrier)
            throws InterruptedException, BrokenBarrierException {
        Work work = Work.unlimited();
        barrier.await();
        long start = System.nanoTime();
        long queries = 0;
        long reachable = 0;
        while (System.nanoTime() - start < ROUND_NANOS) {
            reachable += batch(oracle, nodes, (int) (2 * queries % NODES), work);
            queries += QUERIES_PER_CLOCK_READING;
        }
        return new Stint(start, System.nanoTime(), queries, reachable);
    }

    private static int batch(DistanceIndex oracle, int[] nodes, int from, Work work) {
        int reachable = 0;
        for (int at = from; at < from + 2 * QUERIES_PER_CLOCK_READING; at += 2) {
            reachable += Double.isFinite(oracle.distance(nodes[at], nodes[at + 1], work)) ? 1 : 0;
        }
        return reachable;
    }
}

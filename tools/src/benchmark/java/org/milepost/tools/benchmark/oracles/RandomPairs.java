package org.milepost.tools.benchmark.oracles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Timed;

/** Times queries on random pairs of nodes, in a loop that is quick enough to run for dozens of oracles. */
public final class RandomPairs {
    private static final int ROUNDS = 5;
    private static final int MIN_QUERIES = 5;
    private static final long ROUND_NANOS = 120_000_000;

    private final int[] nodes;
    private final Work work = Work.unlimited();
    private int next;
    /** Keeps the JIT from removing the queries. */
    private double checksum;

    public RandomPairs(Graph graph, long seed) {
        nodes = new SplittableRandom(seed).ints(1 << 21, 0, graph.nodeCount()).toArray();
    }

    /** The median of a few rounds, of which the first serve as warm-up. */
    public Quantity timePerQuery(Oracle oracle, Answers answers) {
        List<Double> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS + 2; round++) {
            long start = System.nanoTime();
            long queries = 0;
            // Batches grow, so that reading the clock costs a fast query nothing and a slow one overruns little.
            while (System.nanoTime() - start < ROUND_NANOS || (queries < MIN_QUERIES && round > 1)) {
                int size = (int) Math.min(1024, 1 + queries / 8);
                batch(oracle, answers, size);
                queries += size;
            }
            rounds.add((System.nanoTime() - start) / 1e9 / queries);
        }
        if (checksum == 0) {
            throw new IllegalStateException("No pair was reachable, so nothing was measured.");
        }
        return Timed.median(rounds.subList(2, rounds.size()));
    }

    private void batch(Oracle oracle, Answers answers, int size) {
        for (int i = 0; i < size; i++) {
            next = (next + 2) & (nodes.length - 1);
            checksum += answers == Answers.DISTANCE
                    ? Math.min(1, ((Distances) oracle).distance(nodes[next], nodes[next + 1], work))
                    : ((Reachability) oracle).reachable(nodes[next], nodes[next + 1], work) ? 1 : 0;
        }
    }

    /** The mean and the greatest excess over a search's distance. A wrong answer about reachability is a failure. */
    public String error(Oracle oracle, Answers answers) {
        PlainSearch search = new PlainSearch(oracle.graph());
        DoubleStream.Builder excess = DoubleStream.builder();
        for (int i = 0; i < (oracle.graph().nodeCount() > 100_000 ? 60 : 2000); i += 2) {
            boolean reachable = search.reachable(nodes[i], nodes[i + 1], work);
            if (reachable != ((Reachability) oracle).reachable(nodes[i], nodes[i + 1], work)) {
                throw new IllegalStateException(oracle.method() + " is wrong from " + nodes[i] + " to " + nodes[i + 1]);
            }
            double distance =
                    reachable && answers == Answers.DISTANCE ? search.distance(nodes[i], nodes[i + 1], work) : 0;
            if (distance > 0) {
                excess.add(100 * Math.abs(((Distances) oracle).distance(nodes[i], nodes[i + 1], work) / distance - 1));
            }
        }
        var statistics = excess.build().summaryStatistics();
        return statistics.getMax() < 1e-7
                ? "none"
                : String.format(Locale.ROOT, "%.2f%% mean, %.1f%% most", statistics.getAverage(), statistics.getMax());
    }
}

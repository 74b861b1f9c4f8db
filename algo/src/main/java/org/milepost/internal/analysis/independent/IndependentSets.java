package org.milepost.internal.analysis.independent;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Finds a maximal independent set, greedily or in parallel {@link Rounds}.
 *
 * <p>The greedy method takes each node that has no neighbour in the set yet, in O(n + m) time and O(n) space. On one
 * machine it is usually the best choice. No method here seeks a maximum set, which is NP-hard.
 */
public final class IndependentSets {
    /** The methods. */
    public enum Method {
        GREEDY,
        LUBY,
        GHAFFARI;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private IndependentSets() {}

    public static BitSet of(Skeleton graph, Method method, long seed, Work work) {
        work.reserve(24L * graph.nodeCount(), "the independent set");
        return switch (method) {
            case GREEDY -> greedy(graph, seed, work);
            case LUBY -> new Rounds.Luby(graph, seed, work).run();
            case GHAFFARI -> new Rounds.Ghaffari(graph, seed, work).run();
        };
    }

    /** Low degrees first, which tends to give the largest set of the three; the seed breaks ties. */
    private static BitSet greedy(Skeleton graph, long seed, Work work) {
        int nodeCount = graph.nodeCount();
        int[] shuffled =
                IntArrays.shuffle(IntStream.range(0, nodeCount).toArray(), new Random(Fingerprint.extend(0, seed)));
        int[] order = Buckets.sort(shuffled, nodeCount, graph::degree);
        BitSet members = new BitSet(nodeCount);
        BitSet retired = new BitSet(nodeCount);
        for (int i = 0; i < nodeCount; i++) {
            work.tick(i);
            int node = order[i];
            if (!retired.get(node)) {
                members.set(node);
                for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                    retired.set(graph.neighbor(arc));
                }
            }
        }
        return members;
    }
}

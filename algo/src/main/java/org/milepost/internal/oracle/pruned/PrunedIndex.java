package org.milepost.internal.oracle.pruned;

import java.util.Arrays;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.hubs.HubLabels;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Tests that settle most reachability queries on an acyclic graph in constant time, and prune a search for the rest.
 *
 * <p>Topological levels, depth-first ranges and <em>supportive</em> nodes, whose whole reach is kept as a bit at every
 * node, are from PReaCH (Merz and Sanders, 2014) and O'Reach (Hanauer, Schulz and Trummer, 2021). The Bloom filters of
 * descendants are from BFL (Su, Zhu, Wei and Yu, 2017). It takes linear time to build and 96 bytes a node. A query takes
 * linear time at worst. Nodes are given by their rank in a {@link RankedDag}. Thread-safe.
 */
final class PrunedIndex {
    private static final int MAX_NODES = (Growth.MAX_ARRAY_LENGTH - Descendants.PADDING) / Descendants.WORDS;
    private static final int RANKING_BYTES_PER_NODE = 16;

    private final Descendants descendants;
    private final Positions positions;
    private final ScratchPool<TwoWaySearch> searches;
    final RankedDag dag;

    PrunedIndex(Graph acyclic, Work work) {
        int nodeCount = acyclic.nodeCount();
        work.phase("indexing reachability", 4L * nodeCount);
        work.reserve(predictBytes(nodeCount), "the reachability index");
        dag = new RankedDag(acyclic);
        int[] supports = work.withScratch(
                (long) RANKING_BYTES_PER_NODE * nodeCount,
                "ranking the nodes",
                () -> Arrays.stream(HubLabels.byDegree(acyclic))
                        .limit(Descendants.SUPPORTS)
                        .map(dag::turn)
                        .toArray());
        descendants = new Descendants(dag, supports, work);
        positions = work.withScratch(
                (long) Positions.SCRATCH_BYTES_PER_NODE * nodeCount,
                "numbering the nodes",
                () -> new Positions(dag, supports, work));
        searches = new ScratchPool<>((long) TwoWaySearch.BYTES_PER_NODE * nodeCount, () -> new TwoWaySearch(this));
    }

    static long predictBytes(int nodeCount) {
        if (nodeCount > MAX_NODES) {
            throw new TooLargeException("It serves at most " + MAX_NODES + " strong components.", "Project fewer.");
        }
        return 2 * Bytes.of((Object) new long[Descendants.PADDING])
                + (long) Long.BYTES * (Descendants.WORDS + Positions.WORDS) * nodeCount;
    }

    /** For a source of higher rank than the target, as are the other queries. */
    boolean reaches(int source, int target, Work work) {
        Verdict verdict = judge(source, target);
        if (verdict == Verdict.OPEN) {
            verdict = probe(source, target);
        }
        return verdict == Verdict.OPEN ? search(source, target, work) : verdict == Verdict.YES;
    }

    /** In constant time. */
    Verdict judge(int source, int target) {
        if (((descendants.supports(source, 0) & positions.supports(target, 0))
                        | (descendants.supports(source, 1) & positions.supports(target, 1)))
                != 0) {
            return Verdict.YES;
        }
        return descendants.mayReach(source, target) ? positions.judge(source, target) : Verdict.NO;
    }

    /** For a pair that {@link #judge} leaves open. It shares nothing with other threads. */
    Verdict probe(int source, int target) {
        return descendants.probe(source, target);
    }

    boolean search(int source, int target, Work work) {
        return searches.with(work, search -> search.reaches(source, target, work));
    }

    long sizeInBytes() {
        return descendants.sizeInBytes() + positions.sizeInBytes();
    }
}

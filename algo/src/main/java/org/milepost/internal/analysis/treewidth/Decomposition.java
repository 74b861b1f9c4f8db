package org.milepost.internal.analysis.treewidth;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The tree decomposition of an elimination order: a bag for each node, with the later nodes that it is joined to by then.
 * The root bag holds all that is left once that is a clique, or once the bags grow too large to be worth listing.
 */
public final class Decomposition {
    public static final int NO_PARENT = -1;

    private static final int MAX_FILL = 1 << 25;

    private final int[] order;
    /** For each rank before the root bag's, the later ranks in its bag. */
    private final List<int[]> laterRanks = new ArrayList<>();

    private int width;

    /** Of the graph, and the edges that it takes to make each bag a clique. */
    private final long chordalEdges;

    private final int graphEdges;

    /** One bag. The root is number 0, and every parent has a lower number than its children. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Bag(int number, int parent, int[] nodes) {}

    /** Gives up, and puts the rest into the root, at a bag wider than {@code maxWidth}. */
    Decomposition(Skeleton graph, int[] order, int maxWidth, Work work) {
        this(graph, order, maxWidth, (long) MAX_FILL + graph.arcCount(), work);
    }

    /** Gives up only at such a bag, however large the bags are together. */
    static Decomposition inFull(Skeleton graph, int[] order, int maxWidth, Work work) {
        return new Decomposition(graph, order, maxWidth, Long.MAX_VALUE, work);
    }

    private Decomposition(Skeleton graph, int[] order, int maxWidth, long maxEntries, Work work) {
        this.order = order;
        int count = order.length;
        work.reserve(56L * count, "the tree decomposition");
        Growth growth = new Growth(work, 2, "the tree decomposition");
        int[] nodeToRank = new int[count];
        IntStream.range(0, count).forEach(rank -> nodeToRank[order[rank]] = rank);
        // Ranks in these three are stored plus one, so that zero means none.
        int[] firstChild = new int[count];
        int[] nextSibling = new int[count];
        int[] lastBag = new int[count];
        long entries = 0;
        for (int rank = 0; rank < count && entries <= maxEntries; rank++) {
            work.checkpoint();
            int own = rank;
            IntArrayList later = new IntArrayList();
            IntConsumer include = other -> {
                if (other > own && lastBag[other] != own + 1) {
                    lastBag[other] = own + 1;
                    later.add(other);
                }
            };
            for (int arc = graph.begin(order[rank]); arc < graph.end(order[rank]); arc++) {
                include.accept(nodeToRank[graph.neighbor(arc)]);
            }
            for (int child = firstChild[rank]; child != 0; child = nextSibling[child - 1]) {
                Arrays.stream(laterRanks.get(child - 1)).forEach(include);
            }
            if (later.size() == count - rank - 1 || later.size() > maxWidth) {
                break;
            }
            entries += later.size();
            growth.ensure(entries);
            laterRanks.add(later.toIntArray());
            width = Math.max(width, later.size());
            int parent = parentRank(rank);
            nextSibling[rank] = firstChild[parent];
            firstChild[parent] = rank + 1;
        }
        long rootSize = (long) count - laterRanks.size();
        width = Math.max(width, (int) rootSize - 1);
        chordalEdges = entries + rootSize * (rootSize - 1) / 2;
        graphEdges = graph.arcCount() / 2;
    }

    /** The last bag of a component hangs from the root, so that the result is one tree. */
    private int parentRank(int rank) {
        return Arrays.stream(laterRanks.get(rank)).min().orElse(order.length - 1);
    }

    /** One less than the size of the largest bag; 0 for a graph without nodes. */
    public int width() {
        return width;
    }

    /** The edges that must be added to make every bag a clique. */
    public long fillEdges() {
        return chordalEdges - graphEdges;
    }

    /** The nodes by rank, which is the order of their elimination. Do not change it. */
    public int[] order() {
        return order;
    }

    /** The root bag holds the nodes from this rank on. Each earlier one has a bag of its own. */
    public int rootRank() {
        return laterRanks.size();
    }

    /** For a rank before the root bag's, the other ranks in its bag, in no order. Do not change them. */
    public int[] laterRanks(int rank) {
        return laterRanks.get(rank);
    }

    public Stream<Bag> bags() {
        int rootRank = laterRanks.size();
        return IntStream.range(0, order.length == 0 ? 0 : rootRank + 1).mapToObj(number -> {
            int rank = rootRank - number;
            IntStream ranks = number == 0
                    ? IntStream.range(rootRank, order.length)
                    : IntStream.concat(IntStream.of(rank), Arrays.stream(laterRanks.get(rank)));
            int parent = number == 0 ? NO_PARENT : Math.max(0, rootRank - parentRank(rank));
            return new Bag(
                    number, parent, ranks.map(member -> order[member]).sorted().toArray());
        });
    }
}

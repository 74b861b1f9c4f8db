package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Orders the nodes for elimination by nested dissection (George, 1973).
 *
 * <p>A small set of nodes that splits the graph, a <em>separator</em>, is eliminated after the parts that it leaves,
 * and each part is ordered in the same way. No shortcut then joins two parts, and the elimination tree is about as deep
 * as the separators on the way down are large. Parts are dissected in parallel, and the order is the same at any
 * concurrency.
 *
 * <p>The separators come from {@link FlowCutter}, not from a separator theorem, so neither their size nor their balance
 * is guaranteed. With cuts of up to c nodes, a level of the recursion takes O(cm) time, and balanced cuts make O(log n)
 * levels. Cutting {@link Clusters} first lowers the constant, not the bound. The smallest parts are left to
 * {@link MinimumDegree}. It suits roads, grids and pipes. On expanders every order is bad, which {@link SmallWorld} can
 * often tell beforehand.
 */
public final class NestedDissection {
    /** Above this many nodes, the parts of a graph are dissected in parallel. */
    private static final int PARALLEL_NODES = 2_000;

    /** A part and the ancestors that are still alive take about this many copies of the skeleton. */
    private static final int SKELETON_COPIES = 4;

    private static final int BYTES_PER_NODE = 48;
    private static final int UNVISITED = -1;
    private static final int IN_SEPARATOR = -2;

    /** Past the peeled nodes, it holds the core's numbers until the end. */
    private final int[] order;

    private final Skeleton core;
    private final int maxSeparator;
    private final boolean frozen;
    private final Work work;

    private NestedDissection(int[] order, Skeleton core, int maxSeparator, boolean frozen, Work work) {
        this.order = order;
        this.frozen = frozen;
        this.core = core;
        this.maxSeparator = maxSeparator;
        this.work = work;
    }

    /**
     * Returns the nodes in the order of their elimination. The caller reserves the result.
     *
     * @throws TooLargeException as soon as some part needs a separator of more than {@code maxSeparator} nodes
     */
    public static int[] order(Skeleton skeleton, int maxSeparator, Work work) {
        return order(skeleton, maxSeparator, false, work);
    }

    /**
     * Slower, as it cuts every part directly, but the same in every release. It is for methods whose labels users store,
     * and whose order is not saved: another order would make those labels useless.
     */
    public static int[] frozenOrder(Skeleton skeleton, int maxSeparator, Work work) {
        return order(skeleton, maxSeparator, true, work);
    }

    private static int[] order(Skeleton skeleton, int maxSeparator, boolean frozen, Work work) {
        work.phase("ordering nodes", skeleton.nodeCount());
        long scratch = SKELETON_COPIES * skeleton.sizeInBytes() + (long) BYTES_PER_NODE * skeleton.nodeCount();
        return work.withScratch(scratch, "ordering the nodes", () -> {
            int[] order = new int[skeleton.nodeCount()];
            Peeling peeling = new Peeling(skeleton, order, work);
            Skeleton core = peeling.core();
            int[] coreNodes = IntStream.range(0, core.nodeCount()).toArray();
            new NestedDissection(order, core, maxSeparator, frozen, work)
                    .orderAround(core, coreNodes, new int[0], peeling.peeledCount());
            for (int rank = peeling.peeledCount(); rank < order.length; rank++) {
                order[rank] = peeling.coreToNode()[order[rank]];
            }
            return order;
        });
    }

    /** Fills {@code order} from {@code offset} with the components that the separator leaves, then the separator. */
    private void orderAround(Skeleton graph, int[] localToNode, int[] separator, int offset) {
        int remaining = graph.nodeCount() - separator.length;
        int[] localToIndex = new int[graph.nodeCount()];
        Arrays.fill(localToIndex, UNVISITED);
        for (int i = 0; i < separator.length; i++) {
            localToIndex[separator[i]] = IN_SEPARATOR;
            order[offset + remaining + i] = localToNode[separator[i]];
        }
        int[] byComponent = new int[remaining];
        IntArrayList starts = listComponents(graph, byComponent, localToIndex);
        for (int i = 0; i < remaining; i++) {
            order[offset + i] = localToNode[byComponent[i]];
        }
        IntConsumer dissectComponent = component -> {
            int from = starts.getInt(component);
            int to = starts.getInt(component + 1);
            if (to - from > (frozen ? 2 : MinimumDegree.MAX_NODES)) {
                dissect(graph.induced(byComponent, from, to, localToIndex), offset + from);
            } else {
                if (!frozen) {
                    MinimumDegree.reorder(core, order, offset + from, to - from);
                }
                work.advance(to - from);
            }
        };
        work.advance(separator.length);
        if (remaining > PARALLEL_NODES) {
            Parallel.forEach(work, starts.size() - 1, dissectComponent);
        } else {
            IntStream.range(0, starts.size() - 1).forEach(dissectComponent);
        }
    }

    /** Reorders a connected part, whose nodes stand in {@code order} from {@code offset}. */
    private void dissect(Skeleton part, int offset) {
        int[] separator = Separators.find(part, core.nodeCount(), maxSeparator, frozen, work);
        if (separator == null) {
            throw new TooLargeException(
                    "The graph has no small separators: no cut of at most " + maxSeparator
                            + " nodes was found in a part of " + part.nodeCount() + ".",
                    "Choose a method that does not rely on them.");
        }
        orderAround(part, Arrays.copyOfRange(order, offset, offset + part.nodeCount()), separator, offset);
    }

    /** Lists the unvisited nodes breadth-first. Returns where each component starts, and where the last one ends. */
    private IntArrayList listComponents(Skeleton graph, int[] byComponent, int[] localToIndex) {
        IntArrayList starts = new IntArrayList();
        int tail = 0;
        for (int root = 0; root < graph.nodeCount(); root++) {
            if (localToIndex[root] != UNVISITED) {
                continue;
            }
            int head = tail;
            starts.add(head);
            localToIndex[root] = tail;
            byComponent[tail++] = root;
            for (; head < tail; head++) {
                work.tick(head);
                int node = byComponent[head];
                for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                    if (localToIndex[graph.neighbor(arc)] == UNVISITED) {
                        localToIndex[graph.neighbor(arc)] = tail;
                        byComponent[tail++] = graph.neighbor(arc);
                    }
                }
            }
        }
        starts.add(tail);
        return starts;
    }
}

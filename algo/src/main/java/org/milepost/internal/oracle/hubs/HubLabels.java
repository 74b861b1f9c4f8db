package org.milepost.internal.oracle.hubs;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Exact distances, or reachability, by pruned landmark labelling (Akiba, Iwata and Yoshida, 2013).
 *
 * <p>A node's label lists its distances to and from some other nodes, its <em>hubs</em>, such that any two labels share
 * a hub on a shortest path. Each node in turn, the most important first, searches the graph and becomes a hub of the
 * nodes that it reaches. The search stops wherever earlier hubs already give the distance. Here the hubs are searched
 * in parallel batches that prune by the earlier batches only. That adds a few entries, and gives the same labels at any
 * concurrency.
 *
 * <p>With at most L hubs a label, it takes O(mL(L + log n)) time to build, O(nL) space, and O(L) a query. Nothing keeps
 * L below n, and only a build tells it. Do not use it where no few nodes lie on most shortest paths, as in random
 * regular graphs. Immutable.
 */
public final class HubLabels {
    /** A batch is this fraction of the hubs so far. */
    private static final int BATCH_DIVISOR = 16;

    private final WeightProfile profile;
    private final HubTable toHubs;
    private final HubTable fromHubs;
    private final long entryCount;

    /** Is told how a build is going after each batch, and may throw to end it. */
    public interface Supervisor {
        void check(int hubsDone, long entries, long bytes);
    }

    /** {@code order} lists the nodes, the most important first. */
    public HubLabels(Graph graph, WeightProfile profile, int[] order, Supervisor supervisor, Work work) {
        this.profile = profile;
        work.phase("computing hub labels", order.length);
        work.reserve(8L * graph.edgeCount() + 4L * order.length, "computing hub labels");
        double[] units = IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> profile.units(graph.weight(edge)))
                .toArray();
        int width = Arrays.stream(units).allMatch(weight -> weight == 0) ? 0 : profile.fitsInt() ? 1 : 2;
        int[] nodeToRank = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            nodeToRank[order[rank]] = rank;
        }
        Graph inUnits = graph.withWeights(units);
        ScratchPool<PrunedSearch> searches = new ScratchPool<>(
                (long) PrunedSearch.BYTES_PER_NODE * order.length, () -> new PrunedSearch(inUnits, nodeToRank, width));
        int sides = profile.directions();
        IntRows[] rows = Stream.generate(() -> new IntRows(order.length, work))
                .limit(sides)
                .toArray(IntRows[]::new);
        for (int done = 0; done < order.length; ) {
            int first = done;
            int batch = Math.min(order.length - done, 1 + done / BATCH_DIVISOR);
            PrunedSearch.Labelled[] found = new PrunedSearch.Labelled[batch * sides];
            Growth waiting = new Growth(work, 6, "the labels");
            AtomicLong waitingCount = new AtomicLong();
            Parallel.forEach(work, found.length, task -> {
                int side = task % sides;
                Direction direction = side == 0 ? Direction.OUTGOING : Direction.INCOMING;
                found[task] = searches.with(
                        work,
                        search -> search.run(
                                order[first + task / sides], direction, rows[sides - 1 - side], rows[side], work));
                synchronized (waiting) {
                    waiting.ensure(waitingCount.addAndGet(found[task].nodes().length + 8L));
                }
            });
            for (int task = 0; task < found.length; task++) {
                work.tick(task);
                store(first + task / sides, found[task], rows[task % sides], width);
            }
            waiting.release();
            done += batch;
            work.advance(batch);
            long entries = Arrays.stream(rows).mapToLong(IntRows::total).sum() / (1 + width);
            supervisor.check(done, entries, entries * Integer.BYTES * width);
        }
        entryCount = Arrays.stream(rows).mapToLong(IntRows::total).sum() / (1 + width);
        fromHubs = new HubTable(rows[0].finish(), width, work);
        toHubs = sides == 1 ? fromHubs : new HubTable(rows[1].finish(), width, work);
    }

    private static void store(int rank, PrunedSearch.Labelled labelled, IntRows rows, int width) {
        for (int i = 0; i < labelled.nodes().length; i++) {
            int node = labelled.nodes()[i];
            rows.add(node, rank);
            if (width == 1) {
                rows.add(node, (int) labelled.distances()[i]);
            } else if (width == 2) {
                long bits = Double.doubleToRawLongBits(labelled.distances()[i]);
                rows.add(node, (int) (bits >> 32));
                rows.add(node, (int) bits);
            }
        }
    }

    /** The nodes that many paths are likely to cross come first. Ties are shuffled, which keeps a chain's labels short. */
    public static int[] byDegree(Graph graph) {
        Random random = new Random(0);
        long[] keys = new long[graph.nodeCount()];
        Arrays.setAll(
                keys,
                node -> -(graph.outgoing().degree(node) + 1L)
                        * (graph.incoming().degree(node) + 1L));
        int[] order = IntStream.range(0, keys.length).toArray();
        LongArrays.radixSortIndirect(order, keys, true);
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length && keys[order[to]] == keys[order[from]]) {
                to++;
            }
            IntArrays.shuffle(order, from, to, random);
        }
        return order;
    }

    /** Infinite if there is no path. */
    public double distance(int source, int target) {
        return toHubs.join(source, fromHubs, target) / profile.scale();
    }

    public boolean reaches(int source, int target) {
        return toHubs.sharesHub(source, fromHubs, target);
    }

    /** One direction of a node's label. */
    public HubList list(int node, Direction direction) {
        return (direction == Direction.OUTGOING ? toHubs : fromHubs).list(node);
    }

    public Hubs.Label label(int node, Direction direction) {
        return (direction == Direction.OUTGOING ? toHubs : fromHubs).label(node);
    }

    public long entryCount() {
        return entryCount;
    }

    public long sizeInBytes() {
        return fromHubs.sizeInBytes() + (toHubs == fromHubs ? 0 : toHubs.sizeInBytes());
    }
}

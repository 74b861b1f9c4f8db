package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.search.ReachabilitySearch;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Follows changes above a reachability index that stays as it is.
 *
 * <p>The layer describes the graph with every edge that it has had since the build. An inserted arc that connects
 * anything new gets one of 64 bits, set at each node that reaches its tail and at each that its head reaches, as in DBL
 * (Lyu, Li, He and Gong, 2021). Older bits need no repair, since a path's newest arc covers it. A deleted arc is
 * <em>suspect</em> unless a short search finds a way round it. "No" is then always exact, and so is "yes" unless a
 * suspect lies between the two nodes. Only then is the real graph searched, within the nodes that the layer allows.
 *
 * <p>It takes 16 bytes a node, and two linear searches for each bit. Once the bits run out or the suspects are too
 * many, the index must be built again.
 */
final class ReachabilityLayer implements Layer {
    private static final int DETOUR_EXPANSIONS = 256;
    private static final int PRESSING_BITS = 32;
    private static final int PRESSING_SUSPECTS = 16;
    private static final int MAX_SUSPECTS = 256;

    private final Reachability index;
    private final int indexedCount;

    /** Each an edge and the node that it leaves, as {@link IntPairs}. */
    private final LongSet suspects = new LongLinkedOpenHashSet();

    private KeyedGraph followed;
    private Masks masks = new Masks(new long[0], new long[0], 0);
    private volatile Load load = Load.NONE;

    /** The arrays are shared with later states, which only add bits beyond those {@code inUse} here. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Masks(long[] reachesTail, long[] reachedFromHead, long inUse) {}

    ReachabilityLayer(Reachability index, KeyedGraph builtOn) {
        this.index = index;
        indexedCount = builtOn.nodeCount();
        followed = builtOn;
    }

    @Override
    public @Nullable Answerer follow(KeyedGraph state, int[] touchedEdges, PlainSearch search, Work work) {
        LongList deleted = new LongArrayList();
        LongList inserted = new LongArrayList();
        for (int edge : touchedEdges) {
            boolean isNew = edge >= followed.edgeCount();
            state.forEachArc(edge, (tail, head) -> {
                long arc = IntPairs.of(edge, tail);
                if (isNew) {
                    inserted.add(arc);
                }
                if (state.isPresent(edge)) {
                    suspects.remove(arc);
                } else if (isNew || followed.isPresent(edge)) {
                    deleted.add(arc);
                }
            });
        }
        followed = state;
        if (!inserted.longStream().allMatch(arc -> insert(IntPairs.minor(arc), headOf(state, arc), work))
                || !deleted.longStream().allMatch(arc -> delete(arc, search, work))) {
            return null;
        }
        int bits = Long.bitCount(masks.inUse);
        load = Load.of(
                bits + suspects.size(),
                bits >= PRESSING_BITS || suspects.size() >= PRESSING_SUSPECTS,
                16L * masks.reachesTail.length);
        return Answerer.byIndex(
                state, search, state.isReshaped() ? new Answers(state, search, masks, suspects.toLongArray()) : index);
    }

    private static int headOf(GraphView state, long arc) {
        return state.otherEnd(IntPairs.major(arc), IntPairs.minor(arc));
    }

    /** Returns false if the bits have run out. */
    private boolean insert(int tail, int head, Work work) {
        if (everReaches(masks, tail, head, work)) {
            return true;
        }
        long bit = masks.inUse + 1;
        if (bit == 0) {
            return false;
        }
        Masks grown = masks;
        if (grown.reachesTail.length < followed.nodeCount()) {
            int capacity =
                    (int) Math.min(Growth.MAX_ARRAY_LENGTH, followed.nodeCount() + followed.nodeCount() / 64 + 64L);
            work.reserve(16L * capacity, "following the changes to reachability");
            grown = new Masks(
                    Arrays.copyOf(masks.reachesTail, capacity),
                    Arrays.copyOf(masks.reachedFromHead, capacity),
                    masks.inUse);
        }
        spread(bit, tail, Direction.INCOMING, grown.reachesTail, work);
        spread(bit, head, Direction.OUTGOING, grown.reachedFromHead, work);
        masks = new Masks(grown.reachesTail, grown.reachedFromHead, grown.inUse | bit);
        return true;
    }

    /** Through removed edges too. */
    private void spread(long bit, int start, Direction direction, long[] marks, Work work) {
        IntArrayList open = IntArrayList.of(start);
        marks[start] |= bit;
        for (long step = 0; !open.isEmpty(); step++) {
            work.tick(step);
            int node = open.popInt();
            Adjacency arcs = followed.arcsAt(node, direction);
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                int next = arcs.neighbor(arc);
                if ((marks[next] & bit) == 0) {
                    marks[next] |= bit;
                    open.add(next);
                }
            }
        }
    }

    /** Returns false if the suspects are too many. */
    private boolean delete(long arc, PlainSearch search, Work work) {
        work.checkpoint();
        if (!search.byHops(
                work,
                hops -> hops.expandingAtMost(DETOUR_EXPANSIONS)
                        .reachable(IntPairs.minor(arc), headOf(followed, arc), work))) {
            suspects.add(arc);
        }
        return suspects.size() <= MAX_SUSPECTS;
    }

    private boolean everReaches(Masks bits, int source, int target, Work work) {
        int marked = bits.reachesTail.length;
        return source == target
                || (source < indexedCount && target < indexedCount && index.reachable(source, target, work))
                || (source < marked
                        && target < marked
                        && (bits.reachesTail[source] & bits.reachedFromHead[target] & bits.inUse) != 0);
    }

    @Override
    public Load load() {
        return load;
    }

    /** For one state. */
    private final class Answers implements Reachability {
        private final GraphView state;
        private final PlainSearch search;
        private final Masks bits;
        private final long[] suspectArcs;

        Answers(GraphView state, PlainSearch search, Masks bits, long[] suspectArcs) {
            this.state = state;
            this.search = search;
            this.bits = bits;
            this.suspectArcs = suspectArcs;
        }

        @Override
        public boolean reachable(int source, int target, Work work) {
            if (!everReaches(bits, source, target, work)) {
                return false;
            }
            for (long arc : suspectArcs) {
                if (everReaches(bits, source, IntPairs.minor(arc), work)
                        && everReaches(bits, headOf(state, arc), target, work)) {
                    return search.byHops(
                            work, hops -> confine(hops, source, target, work).reachable(source, target, work));
                }
            }
            return true;
        }

        @Override
        public @Nullable Route route(int source, int target, Work work) {
            return everReaches(bits, source, target, work)
                    ? search.byHops(
                            work, hops -> confine(hops, source, target, work).route(source, target, work))
                    : null;
        }

        private ReachabilitySearch confine(ReachabilitySearch hops, int source, int target, Work work) {
            return hops.on(
                    state,
                    node -> everReaches(bits, node, target, work),
                    node -> everReaches(bits, source, node, work));
        }
    }
}

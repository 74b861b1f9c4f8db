package org.milepost.internal.route.nearest;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.search.NearestChoice;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Some nodes of one state of a graph, of which the nearest are asked for many times. The first queries are answered as for
 * a list that is used once. When enough time has gone into queries that {@link HubBuckets} would have answered sooner, it
 * builds them, if the oracle has labels and they fit. Thread-safe.
 *
 * <p>Times are estimated in steps: the nodes that a search settles meanwhile.
 */
public final class Candidates {
    /** The array, and the set at its emptiest. */
    private static final int BYTES_PER_NODE = 16;

    private static final int STEPS_PER_MERGE = 40;
    private static final int STEPS_PER_RESULT = 4;
    private static final int QUERIES_BEFORE_BUILD = 4;

    /** For each candidate. It is a fraction of what a build takes, since a set in use is likely to stay in use. */
    private static final int STEPS_BEFORE_BUILD = 4;

    private final Answerer answerer;
    private final IntSet set;
    private final int[] nodes;
    private final NearestChoice choice;
    private final @Nullable Hubs hubs;
    private final Side outgoing = new Side(Direction.OUTGOING);
    private final Side incoming = new Side(Direction.INCOMING);

    /** A node may be listed more than once. */
    public Candidates(Answerer answerer, int[] nodes) {
        this.answerer = answerer;
        set = new IntOpenHashSet(nodes);
        this.nodes = set.toIntArray();
        Arrays.sort(this.nodes);
        choice = new NearestChoice(answerer.distances(), answerer.search());
        hubs = answerer.distances().hubs();
    }

    public Answerer answerer() {
        return answerer;
    }

    /** It grows when buckets are built. The query that builds them holds their reservation only until it ends. */
    public long sizeInBytes() {
        return (long) BYTES_PER_NODE * nodes.length + outgoing.sizeInBytes() + incoming.sizeInBytes();
    }

    /** Exactly what {@link Distances#nearest} gives. */
    public List<Neighbor> nearest(int source, int k, Direction direction, Work work) {
        long steps =
                Math.min(choice.expectedSteps(nodes.length, k), choice.oracle().stepsForOneToMany(nodes.length));
        if (hubs != null && STEPS_PER_MERGE + (long) STEPS_PER_RESULT * Math.min(k, nodes.length) < steps) {
            Side side = direction == Direction.OUTGOING || hubs.profile().symmetric() ? outgoing : incoming;
            HubBuckets buckets = side.bucketsIfDue(hubs, steps, work);
            if (buckets != null) {
                return buckets.nearest(source, k, direction, work);
            }
        }
        return choice.nearest(source, nodes, () -> set, k, direction, work);
    }

    /** The buckets of one direction. One query builds them, and the others go on without them meanwhile. */
    private final class Side {
        private final Direction direction;
        private final AtomicLong queries = new AtomicLong();
        private final AtomicLong stepsSpent = new AtomicLong();
        private final AtomicBoolean building = new AtomicBoolean();
        private volatile long queriesNeeded = QUERIES_BEFORE_BUILD;
        private volatile @Nullable HubBuckets buckets;

        Side(Direction direction) {
            this.direction = direction;
        }

        @Nullable
        HubBuckets bucketsIfDue(Hubs labels, long steps, Work work) {
            if (buckets != null) {
                return buckets;
            }
            long spent = stepsSpent.addAndGet(steps);
            long asked = queries.incrementAndGet();
            if (asked > queriesNeeded
                    && spent >= (long) STEPS_BEFORE_BUILD * nodes.length
                    && building.compareAndSet(false, true)) {
                try {
                    if (buckets == null) {
                        buckets = work.attempt(() -> new HubBuckets(choice.oracle(), labels, nodes, direction, work));
                    }
                } catch (TooLargeException e) {
                    // There may be room later, but trying takes time.
                    queriesNeeded = asked * asked;
                } finally {
                    building.set(false);
                }
            }
            return buckets;
        }

        long sizeInBytes() {
            HubBuckets built = buckets;
            return built == null ? 0 : built.sizeInBytes();
        }
    }
}

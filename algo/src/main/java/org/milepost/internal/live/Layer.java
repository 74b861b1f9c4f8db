package org.milepost.internal.live;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.oracle.bags.BagOracle;
import org.milepost.internal.oracle.blocks.BlockOracle;
import org.milepost.internal.oracle.hubs.HubOracle;
import org.milepost.internal.oracle.hubs.HubReachabilityOracle;
import org.milepost.internal.oracle.pruned.PrunedOracle;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;

/**
 * What lies between an index and its queries, to make up for the changes since the index was built. One thread at a
 * time calls {@link #follow}; any may call the rest.
 */
interface Layer {
    /** How soon the index should be built again. */
    enum Urgency {
        NONE,
        WHEN_WRITES_PAUSE,
        SOON
    }

    /**
     * What is held beside the index, waiting for its next build.
     *
     * @param bytes without the index
     */
    record Load(int pendingChanges, Urgency urgency, long bytes) {
        static final Load NONE = new Load(0, Urgency.NONE, 0);

        static Load of(int pendingChanges, boolean pressing, long bytes) {
            return new Load(
                    pendingChanges,
                    pressing ? Urgency.SOON : pendingChanges > 0 ? Urgency.WHEN_WRITES_PAUSE : Urgency.NONE,
                    bytes);
        }
    }

    /**
     * Moves on to a later state, on the same base.
     *
     * @param touchedEdges those that have changed since the last call
     * @param search of that state
     * @return null if the index can serve no longer
     */
    @Nullable
    Answerer follow(KeyedGraph state, int[] touchedEdges, PlainSearch search, Work work);

    Load load();

    static Layer over(Oracle oracle, KeyedGraph builtOn, int[] exceptions) {
        if (oracle instanceof Repairable repairable) {
            return new RepairLayer(repairable, builtOn, exceptions);
        }
        if (oracle instanceof HubOracle || oracle instanceof BlockOracle || oracle instanceof BagOracle) {
            return new DistanceLayer((Distances) oracle, builtOn);
        }
        return oracle instanceof HubReachabilityOracle || oracle instanceof PrunedOracle
                ? new ReachabilityLayer((Reachability) oracle, builtOn)
                : new FixedLayer(oracle, builtOn);
    }
}

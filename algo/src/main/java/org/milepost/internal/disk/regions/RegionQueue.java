package org.milepost.internal.disk.regions;

import org.milepost.internal.disk.store.ExternalQueue;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.disk.store.Records;

/** The regions that have to be searched again, the one with the nearest improved boundary node first. */
final class RegionQueue {
    private static final long BYTES_PER_REGION = 512;

    private final IndexReader index;
    private final ExternalQueue queue;
    private final Pages keys;

    RegionQueue(IndexReader index) {
        this.index = index;
        queue = new ExternalQueue(index.layout.budget().store(BYTES_PER_REGION * index.shape.regions(), index.work));
        keys = index.scratch();
    }

    void offer(int region, double key) {
        if (key < keys.distance(region)) {
            keys.setDistance(region, key);
            queue.add(Records.key(key), region);
        }
    }

    /** Offers the regions of a portal, but for the one that improved it. */
    void offerAround(int portal, int except, double key) {
        index.forEachRegionOf(portal, region -> {
            if (region != except) {
                offer(region, key);
            }
        });
    }

    /** {@link Layout#NO_REGION} if none is left. */
    int poll() {
        while (queue.poll()) {
            if (Records.weight(queue.key) == keys.distance(queue.value)) {
                keys.setDistance(queue.value, Double.POSITIVE_INFINITY);
                return (int) queue.value;
            }
        }
        return Layout.NO_REGION;
    }
}

package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Path;

/**
 * The real paths behind the edges of a projection query that has the column {@code path}. Such an edge's tag is a negative
 * hash of its path, so it stays the same from read to read. Filled by one read, and then only read.
 */
final class PathTable {
    private final Long2ObjectMap<long[]> tagToIds = new Long2ObjectOpenHashMap<>();
    private long bytes;

    static boolean isPath(long tag) {
        return tag < GraphProjection.NO_RELATIONSHIP;
    }

    /** Returns the path's tag. */
    long add(Path path, Work work) {
        LongArrayList ids = new LongArrayList();
        path.forEach(entity -> ids.add(StoreIds.of(entity)));
        long tag = Long.MIN_VALUE | (ids.longStream().reduce(0, Fingerprint::extend) >>> 2);
        long size = 48 + (long) Long.BYTES * ids.size();
        work.reserve(size, "the paths of the graph");
        bytes += tagToIds.put(tag, ids.toLongArray()) == null ? size : 0;
        return tag;
    }

    /** The ids of nodes and relationships in turn, starting at one end of the path. */
    long[] idsFrom(long nodeId, long tag) {
        long[] ids = tagToIds.get(tag);
        if (ids == null) {
            throw new OutdatedException("The graph was read again during this call. Run the query again.");
        }
        return ids[0] == nodeId ? ids : LongArrays.reverse(ids.clone());
    }

    long sizeInBytes() {
        return bytes;
    }
}

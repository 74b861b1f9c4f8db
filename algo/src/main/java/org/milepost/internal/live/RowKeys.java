package org.milepost.internal.live;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * Keys for edges that have no id of their own: a hash of the ends, a tag, and how many such edges came before. Another read
 * then gives the same edge the same key, which is all that finding the difference needs.
 */
public final class RowKeys {
    private static final String PURPOSE = "the relationships of the graph";

    private RowKeys() {}

    public static KeyIndex of(Graph graph, Elements nodes, long[] tags, Work work) {
        work.reserve((long) Long.BYTES * tags.length, PURPOSE);
        long[] keys = work.withScratch(32L * tags.length, PURPOSE, () -> {
            Long2IntOpenHashMap uses = new Long2IntOpenHashMap(tags.length);
            long[] distinct = new long[tags.length];
            for (int edge = 0; edge < tags.length; edge++) {
                work.tick(edge);
                long ends = Fingerprint.extend(
                        Fingerprint.extend(0, nodes.key(graph.source(edge))), nodes.key(graph.target(edge)));
                distinct[edge] = Fingerprint.extend(ends, tags[edge]);
                for (int repeats = uses.addTo(distinct[edge], 1);
                        repeats > 0;
                        repeats = uses.addTo(distinct[edge], 1)) {
                    distinct[edge] = Fingerprint.extend(distinct[edge], repeats);
                }
            }
            return distinct;
        });
        return new KeyIndex(keys, work);
    }
}

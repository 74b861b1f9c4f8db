package org.milepost.internal.plugin.projection.graph;

import java.util.Arrays;
import org.milepost.internal.work.Bytes;

/** Which nodes and relationships a graph's indexes stand for. Immutable. */
@SuppressWarnings("ArrayRecordComponent")
record EntityIds(NodeIndex nodes, long[] edgeToRelationship, ElementIds elementIds) {
    boolean sameAs(EntityIds other) {
        return nodes.sameAs(other.nodes) && Arrays.equals(edgeToRelationship, other.edgeToRelationship);
    }

    long sizeInBytes() {
        return nodes.sizeInBytes() + Bytes.of(edgeToRelationship);
    }
}

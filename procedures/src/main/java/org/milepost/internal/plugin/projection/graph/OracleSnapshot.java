package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.plugin.catalog.Content;

/** An oracle, and the state of the graph that it was built on. */
public record OracleSnapshot(GraphSnapshot snapshot, Oracle oracle, Map<String, Object> details)
        implements Content, Routable {
    @Override
    public Oracle distanceOracle() {
        return oracle;
    }

    @Override
    public String method() {
        return oracle.method();
    }

    @Override
    public long nodeCount() {
        return snapshot.nodeCount();
    }

    @Override
    public long relationshipCount() {
        return snapshot.relationshipCount();
    }

    @Override
    public long sizeInBytes() {
        return oracle.sizeInBytes();
    }
}

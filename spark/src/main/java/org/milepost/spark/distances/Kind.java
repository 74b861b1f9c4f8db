package org.milepost.spark.distances;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.milepost.api.Labels;

/** What is asked about a pair of nodes. */
public enum Kind {
    /** A double, which is null if the target is unreachable. */
    DISTANCE,
    /** A boolean. */
    REACHABILITY;

    DataType type() {
        return this == DISTANCE ? DataTypes.DoubleType : DataTypes.BooleanType;
    }

    @Nullable
    Object fromLabels(byte[] source, byte[] target) {
        return this == DISTANCE ? finite(Labels.distance(source, target)) : (Object) Labels.reachable(source, target);
    }

    /** The answer where a node reaches only itself. */
    @Nullable
    Object ifIsolated(boolean sameNode) {
        return this == DISTANCE ? finite(sameNode ? 0 : Double.POSITIVE_INFINITY) : (Object) sameNode;
    }

    static @Nullable Object finite(double distance) {
        return distance == Double.POSITIVE_INFINITY ? null : distance;
    }
}

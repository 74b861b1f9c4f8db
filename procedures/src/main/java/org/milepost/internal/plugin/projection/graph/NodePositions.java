package org.milepost.internal.plugin.projection.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.crossings.Crossings;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.projection.Position;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The horizontal positions of a graph's nodes. */
public final class NodePositions {
    private final double[] x;
    private final double[] y;
    private @Nullable Position first;
    private int missing;

    NodePositions(NodeIndex nodes, PositionKeys keys, Transaction transaction, Work work) {
        work.phase("reading positions", nodes.size());
        work.reserve(16L * nodes.size(), "the positions of the nodes");
        Tokens.checkPropertyKeys(transaction, keys.properties());
        x = new double[nodes.size()];
        y = new double[nodes.size()];
        for (int index = 0; index < nodes.size(); index++) {
            work.step(index);
            Node node = StoreIds.node(transaction, nodes.id(index));
            Position position = keys.read(node);
            if (position == null) {
                missing++;
            } else if (first == null) {
                first = position;
            } else {
                position.checkSameSystem(first, () -> Text.quote(node));
            }
            x[index] = position == null ? Double.NaN : position.x();
            y[index] = position == null ? Double.NaN : position.y();
        }
    }

    /** A missing position is NaN. */
    Crossings.Drawing drawing() {
        return new Crossings.Drawing(x, y, first != null && first.geographic());
    }

    int missingCount() {
        return missing;
    }

    long sizeInBytes() {
        return Bytes.of(x, y);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodePositions that
                && Objects.equals(first, that.first)
                && Arrays.equals(x, that.x)
                && Arrays.equals(y, that.y);
    }

    @Override
    public int hashCode() {
        return Objects.hash(first, x.length);
    }
}

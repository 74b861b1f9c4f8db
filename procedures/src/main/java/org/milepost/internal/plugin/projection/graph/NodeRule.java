package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Position;
import org.milepost.internal.config.Text;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** What is kept of a node besides its id, as columns: whether it is closed, and its horizontal position. */
record NodeRule(Closure closure, @Nullable PositionKeys positionKeys) {
    List<String> properties() {
        return Config.keys(closure.properties(), positionKeys == null ? List.of() : positionKeys.properties());
    }

    int firstCoordinate() {
        return closure.properties().size();
    }

    private int columnCount() {
        return firstCoordinate() + (positionKeys == null ? 0 : 2);
    }

    /** A missing position is NaN. Throws on a value that cannot be used. */
    long[] values(Map<String, Object> properties, Omissions omissions, Supplier<String> owner) {
        long[] values = new long[columnCount()];
        if (closure.property() != null) {
            values[0] = closure.closes(properties.get(closure.property()), owner) ? 1 : 0;
        }
        if (positionKeys != null) {
            Position position = positionKeys.read(properties, owner);
            Position other = omissions.somePosition;
            if (position != null && other != null) {
                position.checkSameSystem(other, owner);
            } else if (position != null) {
                omissions.somePosition = position;
            }
            values[firstCoordinate()] = Double.doubleToLongBits(position == null ? Double.NaN : position.x());
            values[firstCoordinate() + 1] = Double.doubleToLongBits(position == null ? Double.NaN : position.y());
        }
        return values;
    }

    long[] values(Node node, Omissions omissions) {
        return values(node.getProperties(properties().toArray(String[]::new)), omissions, () -> Text.quote(node));
    }

    Elements read(KeyIndex ids, Transaction transaction, Tokens tokens, Omissions omissions, Work work) {
        work.phase("reading the properties of nodes", ids.size());
        work.reserve((long) Long.BYTES * columnCount() * ids.size(), "the properties of the nodes");
        tokens.checkPropertyKeys(transaction, positionKeys == null ? List.of() : positionKeys.properties());
        long[][] columns = new long[columnCount()][ids.size()];
        for (int node = 0; node < ids.size() && columns.length > 0; node++) {
            work.step(node);
            try {
                long[] values = values(StoreIds.node(transaction, ids.key(node)), omissions);
                for (int column = 0; column < columns.length; column++) {
                    columns[column][node] = values[column];
                }
            } catch (OutdatedException | NotFoundException e) {
                // Deleted since the scan found it. That commit is followed, or makes this read stale.
            }
        }
        return new Elements(ids, columns);
    }

    boolean isClosed(Elements nodes, int node) {
        return closure.property() != null && nodes.value(node, 0) != 0;
    }

    double coordinate(Elements nodes, int node, int axis) {
        return Double.longBitsToDouble(nodes.value(node, firstCoordinate() + axis));
    }
}

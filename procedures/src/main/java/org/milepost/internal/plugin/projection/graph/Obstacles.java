package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.route.Roads;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/** The key {@code avoid}: nodes and relationships that one call may not use. Those outside the projection are avoided anyway. */
public final class Obstacles {
    public static final String KEY = "avoid";

    private final LongSet nodes = new LongOpenHashSet();
    private final LongSet relationships = new LongOpenHashSet();

    public Obstacles(Config config) {
        add(config.value(KEY));
    }

    private void add(@Nullable Object item) {
        if (item instanceof List<?> items) {
            items.forEach(this::add);
        } else if (item instanceof Entity entity) {
            (entity instanceof Node ? nodes : relationships).add(StoreIds.of(entity));
        } else if (item != null) {
            throw Arguments.invalid("an item of " + KEY, item, "a node or a relationship");
        }
    }

    public boolean include(Node node) {
        return nodes.contains(StoreIds.of(node));
    }

    /** Tells the edges that touch none of them. */
    public IntPredicate usableIn(GraphSnapshot graph) {
        Roads roads = graph.roads();
        IntSet touchingNodes = new IntOpenHashSet();
        nodes.longStream()
                .mapToInt(roads::node)
                .filter(node -> node != KeyIndex.ABSENT)
                .flatMap(node -> Arrays.stream(roads.statesAt(node)))
                .forEach(state -> {
                    for (Direction direction : Direction.values()) {
                        Arrays.stream(roads.edgesAt(state, direction)).forEach(touchingNodes::add);
                    }
                });
        boolean readsTags = !relationships.isEmpty()
                || (!nodes.isEmpty() && graph.reading.paths().sizeInBytes() > 0);
        return edge -> !touchingNodes.contains(edge) && !(readsTags && liesOn(edge, graph));
    }

    /** As {@link #usableIn}, which reads the file for each edge here; null if nothing is avoided. */
    public @Nullable IntPredicate usableOnDisk(ProjectedGraph graph) {
        if (nodes.isEmpty() && relationships.isEmpty()) {
            return null;
        }
        return edge -> !nodes.contains(graph.nodeId(graph.source(edge)))
                && !nodes.contains(graph.nodeId(graph.target(edge)))
                && !liesOn(edge, graph);
    }

    private boolean liesOn(int edge, ProjectedGraph graph) {
        long tag = graph.tag(edge);
        if (!PathTable.isPath(tag)) {
            return relationships.contains(graph.reading.projection().relationshipId(tag));
        }
        long[] ids = graph.reading.paths().idsFrom(graph.nodeId(graph.source(edge)), tag);
        return IntStream.range(0, ids.length).anyMatch(i -> (i % 2 == 0 ? nodes : relationships).contains(ids[i]));
    }
}

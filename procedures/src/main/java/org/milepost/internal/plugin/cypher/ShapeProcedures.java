package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.crossings.Planarization;
import org.milepost.internal.analysis.treewidth.Decomposition;
import org.milepost.internal.analysis.treewidth.LayeredTreewidth;
import org.milepost.internal.analysis.treewidth.Treewidth;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.plugin.platform.Points;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserFunction;

/** How near a graph is to a tree, or to a map. */
public final class ShapeProcedures extends CypherSurface {
    private static final List<String> TREEWIDTH_KEYS = List.of("method", Config.CONCURRENCY);

    /** The treewidth lies between the bounds. Only the layered method has a layered width. */
    public record BoundsRow(
            long lowerBound, long upperBound, @Nullable Long layeredWidth) {}

    /** A bag of a tree decomposition. */
    public record BagRow(
            long bag,
            @Nullable Long parent,
            List<Node> nodes,
            @Nullable Long layeredWidth) {}

    /** Two relationships and where they cross. */
    public record CrossingRow(Relationship a, Relationship b, Point point) {}

    @UserFunction("milepost.planar")
    @Description(
            "Returns whether the graph can be drawn without crossings. Ignores direction, loops and parallel relationships.")
    public @Nullable Boolean planar(@Name("graphName") @Nullable String graphName) {
        if (graphName == null) {
            return null;
        }
        Graph graph = graph(graphName).graph();
        return compute(1, work -> Planarity.isPlanar(Skeleton.reserved(graph, work), work));
    }

    @Procedure(name = "milepost.treewidth", mode = Mode.READ)
    @Description(
            "Yields a lower and an upper bound on the treewidth. Keys: method, concurrency. Ignores direction, loops and parallel relationships.")
    public Stream<BoundsRow> treewidth(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, TREEWIDTH_KEYS);
        boolean inLayers = isLayered(keys);
        GraphSnapshot snapshot = graph(graphName);
        BoundsRow row = compute(keys.concurrency(), work -> {
            Skeleton skeleton = Skeleton.reserved(snapshot.graph(), work);
            if (!inLayers) {
                Treewidth bounds = Treewidth.of(skeleton, work);
                return new BoundsRow(bounds.lowerBound(), bounds.decomposition().width(), null);
            }
            int lowerBound = Treewidth.lowerBoundOf(skeleton, work);
            LayeredTreewidth layered = layered(snapshot, skeleton, work);
            return new BoundsRow(lowerBound, layered.narrowest().width(), (long) layered.layeredWidth());
        });
        return Stream.of(row);
    }

    @Procedure(name = "milepost.treewidth.bags", mode = Mode.READ)
    @Description(
            "Yields the tree decomposition behind the upper bound, root first. Keys: method, concurrency. Ignores direction, loops and parallel relationships.")
    public Stream<BagRow> bags(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, TREEWIDTH_KEYS);
        boolean inLayers = isLayered(keys);
        GraphSnapshot snapshot = graph(graphName);
        return stream(keys.concurrency(), work -> {
            Skeleton skeleton = Skeleton.reserved(snapshot.graph(), work);
            if (!inLayers) {
                return rows(snapshot, Treewidth.of(skeleton, work).decomposition(), null, work);
            }
            LayeredTreewidth layered = layered(snapshot, skeleton, work);
            return rows(snapshot, layered.narrowest(), (long) layered.layeredWidth(), work);
        });
    }

    private static boolean isLayered(Config keys) {
        return keys.choice("method", List.of("elimination", "layered"), "elimination")
                .equals("layered");
    }

    private static LayeredTreewidth layered(GraphSnapshot snapshot, Skeleton skeleton, Work work) {
        return LayeredTreewidth.of(
                skeleton,
                () -> Planarization.of(snapshot.graph(), snapshot.drawing(work), snapshot::describe, work),
                work);
    }

    private Stream<BagRow> rows(
            GraphSnapshot snapshot, Decomposition decomposition, @Nullable Long layeredWidth, Work work) {
        return decomposition
                .bags()
                .map(bag -> new BagRow(
                        bag.number(),
                        bag.parent() == Decomposition.NO_PARENT ? null : (Long) (long) bag.parent(),
                        nodeList(snapshot, bag.nodes(), work),
                        layeredWidth));
    }

    @Procedure(name = "milepost.crossings", mode = Mode.READ)
    @Description(
            "Yields the relationships that cross when drawn straight. Key: touching. Needs positions. Ignores direction, loops and parallel relationships.")
    public Stream<CrossingRow> crossings(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        boolean touching = Config.of(config, List.of("touching")).flag("touching", false);
        GraphSnapshot snapshot = graph(graphName);
        Transaction transaction = caller.transaction();
        return stream(1, work -> {
            Crossings.Drawing drawing = snapshot.drawing(work);
            return Crossings.of(snapshot.graph(), drawing, touching, work)
                    .map(found -> new CrossingRow(
                            snapshot.relationship(transaction, found.a()),
                            snapshot.relationship(transaction, found.b()),
                            Points.of(drawing.geographic(), found.x(), found.y())));
        });
    }
}

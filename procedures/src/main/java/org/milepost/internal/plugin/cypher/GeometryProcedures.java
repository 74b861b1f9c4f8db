package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.spanner.PointSpanner;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.delaunay.Delaunay;
import org.milepost.internal.geometry.delaunay.LocalRouting;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Networks on a list of points. */
public final class GeometryProcedures extends CypherSurface {
    /** An edge between two indexes of the list. */
    public record LinkRow(long source, long target, double length) {
        static LinkRow of(Places.Link link) {
            return new LinkRow(link.source(), link.target(), link.length());
        }
    }

    /** The indexes visited, the length, and its ratio to the straight distance. */
    public record RouteRow(List<Long> indexes, double length, double ratio) {}

    @Procedure(name = "milepost.geometry.delaunay", mode = Mode.READ)
    @Description(
            "Yields the edges of the Delaunay triangulation, as indexes into points. Geographic lengths are metres.")
    public Stream<LinkRow> delaunay(@Name("points") @Nullable List<Object> points) {
        return stream(
                        1,
                        work -> new Delaunay(new PointReader(false).places(points, Delaunay.MAX_POINTS, work), work)
                                .links())
                .map(LinkRow::of);
    }

    @Procedure(name = "milepost.geometry.spanner", mode = Mode.READ)
    @Description(
            "Yields the greedy spanner: few edges that join all points within stretch times their direct distance. Key: method.")
    public Stream<LinkRow> spanner(
            @Name("points") @Nullable List<Object> points,
            @Name("stretch") @Nullable Double stretch,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        PointSpanner.Method method = Config.of(config, List.of("method")).choice("method", PointSpanner.Method.BRIDGES);
        if (stretch == null || !(stretch > 1) || stretch.isInfinite()) {
            throw Arguments.invalid("stretch", stretch, "a finite number above 1");
        }
        return stream(
                        1,
                        work -> PointSpanner.of(
                                new PointReader(true).places(points, PointSpanner.MAX_POINTS, work),
                                stretch,
                                method,
                                work)
                                .stream())
                .map(LinkRow::of);
    }

    @Procedure(name = "milepost.geometry.route", mode = Mode.READ)
    @Description(
            "Yields the route that a local rule finds on the Delaunay triangulation, within 5.9 times the straight distance.")
    public Stream<RouteRow> route(
            @Name("points") @Nullable List<Object> points,
            @Name("source") @Nullable Long source,
            @Name("target") @Nullable Long target) {
        LocalRouting.Trip trip = compute(1, work -> {
            Places places = new PointReader(false).places(points, Delaunay.MAX_POINTS, work);
            int from = index("source", source, places);
            int to = index("target", target, places);
            return new LocalRouting(new Delaunay(places, work)).route(from, to, work);
        });
        return Stream.of(
                new RouteRow(trip.places().intStream().asLongStream().boxed().toList(), trip.length(), trip.ratio()));
    }

    private static int index(String name, @Nullable Long value, Places places) {
        if (value == null || value < 0 || value >= places.count()) {
            throw Arguments.invalid(name, value, "an index into the " + places.count() + " points, counted from 0");
        }
        return value.intValue();
    }
}

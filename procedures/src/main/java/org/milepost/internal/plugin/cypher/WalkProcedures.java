package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.geometry.walls.Spot;
import org.milepost.internal.geometry.walls.Walks;
import org.milepost.internal.plugin.platform.Points;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Shortest walks inside a polygon. */
public final class WalkProcedures extends CypherSurface {
    /** The walk for one segment or target. */
    public record WalkRow(long index, List<Point> waypoints, double length) {}

    @Procedure(name = "milepost.geometry.pathToSegment", mode = Mode.READ)
    @Description(
            "Yields, for each segment, the shortest walk to it from start. The rings are a polygon's boundary and its holes.")
    public Stream<WalkRow> pathToSegment(
            @Name("rings") @Nullable List<Object> rings,
            @Name("start") @Nullable Object start,
            @Name("segments") @Nullable List<Object> segments) {
        PointReader reader = new PointReader(false);
        return stream(1, work -> {
            Walks walks = prepare(rings, start, reader, work);
            List<List<Spot>> ends = PointReader.each(
                    "segments",
                    Arguments.list("segments", segments, "a list of segments"),
                    (name, segment) -> {
                        List<Spot> pair = reader.spots(name, segment, work);
                        if (pair.size() != 2) {
                            throw Arguments.invalid(name, segment, "a list of two points");
                        }
                        pair.forEach(end -> walks.check(end, "An end of " + name));
                        return pair;
                    },
                    work);
            return rows(ends, pair -> walks.toSegment(pair.get(0), pair.get(1)), reader);
        });
    }

    @Procedure(name = "milepost.geometry.quickestVisibility", mode = Mode.READ)
    @Description(
            "Yields, for each target, the shortest walk from start to where it can be seen. The rings are a polygon's boundary and its holes.")
    public Stream<WalkRow> quickestVisibility(
            @Name("rings") @Nullable List<Object> rings,
            @Name("start") @Nullable Object start,
            @Name("targets") @Nullable List<Object> targets) {
        PointReader reader = new PointReader(false);
        return stream(1, work -> {
            Walks walks = prepare(rings, start, reader, work);
            List<Spot> spots = reader.spots("targets", targets, work);
            for (int i = 0; i < spots.size(); i++) {
                work.tick(i);
                walks.check(spots.get(i), "targets[" + i + "]");
            }
            return rows(spots, walks::toSee, reader);
        });
    }

    private static Walks prepare(@Nullable Object rings, @Nullable Object start, PointReader reader, Work work) {
        List<List<Spot>> corners = PointReader.each(
                "rings",
                Arguments.list("rings", rings, "a list of rings"),
                (name, ring) -> reader.spots(name, ring, work),
                work);
        return new Walks(corners, reader.spot("start", start), reader.isGeographic(), work);
    }

    private static <T> Stream<WalkRow> rows(List<T> goals, Function<T, Walks.Walk> walkTo, PointReader reader) {
        return IntStream.range(0, goals.size()).mapToObj(index -> {
            Walks.Walk walk = walkTo.apply(goals.get(index));
            return new WalkRow(
                    index,
                    walk.waypoints().stream()
                            .map(spot -> Points.of(reader.isGeographic(), spot.x(), spot.y()))
                            .toList(),
                    walk.length());
        });
    }
}

package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.projection.tracks.Entities;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.reading.ResultRules;
import org.milepost.internal.trajectory.reading.TimeLength;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.shapes.ClosestApproach;
import org.milepost.internal.trajectory.shapes.GroupCentre;
import org.milepost.internal.trajectory.shapes.HeldComponents;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserFunction;

/** Questions to a grouping. */
public final class GroupProcedures extends CypherSurface {
    private static final String MIN_SIZE = "minSize";
    private static final String MIN_DURATION = "minDuration";
    private static final String GEOMETRY = "geometry";
    private static final String HOLD = "hold";
    static final String LIMIT = "limit";
    static final String CAPTION_PROPERTY = "captionProperty";
    static final List<String> EVENT_FILTERS = List.of(MIN_SIZE, "member", "from", "to");
    private static final List<String> FILTERS = Config.keys(EVENT_FILTERS, List.of(MIN_DURATION));

    /** A maximal group. Its geometry is null unless it was asked for. */
    public record GroupRow(
            List<Object> members,
            long size,
            Object startTime,
            Object endTime,
            Object duration,
            @Nullable Point centre,
            @Nullable List<Point> line) {}

    /** Entities that are together at one time. */
    public record ComponentRow(List<Object> members, long size) {}

    /** A direct link. Its geometry is null unless it was asked for. */
    public record ContactRow(
            Object a,
            Object b,
            Object startTime,
            Object endTime,
            Object duration,
            @Nullable Double closestDistance,
            @Nullable Object closestTime,
            @Nullable Point closestPoint) {}

    /** A vertex of the Reeb graph. */
    public record EventRow(Object time, String type, List<List<Object>> before, List<List<Object>> after) {}

    @Procedure(name = "milepost.groups", mode = Mode.READ)
    @Description("Yields the maximal groups by start time. Filters: minSize, minDuration, member, members, from, to,"
            + " condense. With geometry: true, also where each was.")
    public Stream<GroupRow> groups(
            @Name("name") String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, FILTERS, GroupSelection.KEYS, List.of(GEOMETRY));
        GroupingSnapshot entry = grouping(name);
        TimeScale scale = entry.scale();
        return stream(1, work -> {
            TrackSpace space = keys.flag(GEOMETRY, false) ? TrackSpace.of(entry, work) : null;
            return GroupSelection.select(keys, entry, name, work).map(group -> {
                Point centre = null;
                List<Point> line = null;
                if (space != null) {
                    GroupCentre moving = new GroupCentre(space.tracks(), group, work);
                    centre = space.point(moving.mean());
                    line = space.line(moving);
                }
                return new GroupRow(
                        members(entry, group.members()),
                        group.members().length,
                        scale.time(group.start()),
                        scale.time(group.end()),
                        scale.length(group.start(), group.end()),
                        centre,
                        line);
            });
        });
    }

    @UserFunction("milepost.groups.geoJson")
    @Description("Returns the lines of the groups as a GeoJSON FeatureCollection. Filters as for milepost.groups.")
    public @Nullable String geoJson(
            @Name("name") @Nullable String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, FILTERS, GroupSelection.KEYS, List.of(CAPTION_PROPERTY));
        if (name == null) {
            return null;
        }
        GroupingSnapshot entry = grouping(name);
        return compute(
                1,
                work -> new GeoJson(entry, keys.text(CAPTION_PROPERTY), caller.transaction(), work)
                        .collection(GroupSelection.select(keys, entry, name, work)));
    }

    @Procedure(name = "milepost.groupsAt", mode = Mode.READ)
    @Description("Yields who is together at one time, a row for each component of at least config.minSize (2). An"
            + " entity stays at its last position for config.hold.")
    public Stream<ComponentRow> groupsAt(
            @Name("name") String name,
            @Name("time") @Nullable Object time,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of(MIN_SIZE, HOLD));
        int minSize = ResultRules.minSize(keys, 2);
        GroupingSnapshot entry = grouping(name);
        double ticks = entry.scale().ticks(Arguments.required("time", time, "a time"), "time");
        double hold = entry.scale().ticks(TimeLength.parse(keys, HOLD, 0));
        Stream<int[]> components = keys.has(HOLD)
                ? stream(
                        1,
                        work ->
                                HeldComponents.at(entry.base().tracks(), ticks, hold, entry.distance(), minSize, work)
                                        .stream())
                : entry.grouping().componentsAt(ticks, minSize);
        return components.map(members -> new ComponentRow(members(entry, members), members.length));
    }

    @UserFunction("milepost.together")
    @Description("Returns whether a chain of contacts joins two entities at a time.")
    public @Nullable Boolean together(
            @Name("name") @Nullable String name,
            @Name("a") @Nullable Object a,
            @Name("b") @Nullable Object b,
            @Name("time") @Nullable Object time) {
        if (name == null || a == null || b == null || time == null) {
            return null;
        }
        GroupingSnapshot entry = grouping(name);
        Entities entities = entry.entities();
        return entry.grouping()
                .together(
                        entities.numberOf(a, name),
                        entities.numberOf(b, name),
                        entry.scale().ticks(time, "time"));
    }

    @Procedure(name = "milepost.contacts", mode = Mode.READ)
    @Description("Yields the direct links between two entities by start time. Filters: minSize, minDuration, member,"
            + " from, to. With geometry: true, also their closest approach.")
    public Stream<ContactRow> contacts(
            @Name("name") String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, FILTERS, List.of(GEOMETRY));
        GroupingSnapshot entry = grouping(name);
        return stream(1, work -> {
            TrackSpace space = keys.flag(GEOMETRY, false) ? TrackSpace.of(entry, work) : null;
            return entry.grouping()
                    .contacts(filter(keys, 2, entry, name), work)
                    .map(contact -> contactRow(entry, contact, space, work));
        });
    }

    private ContactRow contactRow(
            GroupingSnapshot entry, Grouping.Contact contact, @Nullable TrackSpace space, Work work) {
        TimeScale scale = entry.scale();
        Double distance = null;
        Object time = null;
        Point point = null;
        if (space != null) {
            ClosestApproach.Result closest = ClosestApproach.of(space.tracks(), contact, work);
            distance = closest.distance();
            time = scale.time(closest.time());
            point = space.point(closest.midpoint());
        }
        return new ContactRow(
                entry.entities().value(contact.first(), caller.transaction()),
                entry.entities().value(contact.second(), caller.transaction()),
                scale.time(contact.start()),
                scale.time(contact.end()),
                scale.length(contact.start(), contact.end()),
                distance,
                time,
                point);
    }

    @Procedure(name = "milepost.events", mode = Mode.READ)
    @Description("Yields each start, merge, split and end of a component, by time. Filters: minSize, member, from, to.")
    public Stream<EventRow> events(
            @Name("name") String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, EVENT_FILTERS);
        GroupingSnapshot entry = grouping(name);
        Function<List<Grouping.Stretch>, List<List<Object>>> lists = stretches -> stretches.stream()
                .map(stretch -> members(entry, stretch.members()))
                .toList();
        return stream(1, work -> entry.grouping().events(filter(keys, 1, entry, name), work))
                .map(event -> new EventRow(
                        entry.scale().time(event.time()),
                        event.type().toString(),
                        lists.apply(event.before()),
                        lists.apply(event.after())));
    }

    @NotThreadSafe
    @Procedure(name = "milepost.timeline", mode = Mode.READ)
    @Description("Returns the events, and the components between them, as virtual entities for Browser. Needs APOC.")
    public Stream<Timeline.Row> timeline(
            @Name("name") String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, EVENT_FILTERS, List.of(LIMIT, CAPTION_PROPERTY));
        long limit = keys.whole(LIMIT, 1, Timeline.DEFAULT_LIMIT);
        GroupingSnapshot entry = grouping(name);
        Timeline timeline = new Timeline(entry, keys.text(CAPTION_PROPERTY), caller.transaction());
        Timeline.Row row = compute(
                1, work -> timeline.draw(entry.grouping().events(filter(keys, 1, entry, name), work), limit, work));
        return Stream.of(row);
    }

    private List<Object> members(GroupingSnapshot entry, int[] members) {
        return entry.entities().values(members, caller.transaction());
    }

    static GroupFilter filter(Config config, int defaultMinSize, GroupingSnapshot entry, String name) {
        Object member = config.value("member");
        Object from = config.value("from");
        Object to = config.value("to");
        GroupFilter filter = new GroupFilter(
                ResultRules.minSize(config, defaultMinSize),
                entry.scale().ticks(TimeLength.parse(config, MIN_DURATION, 0)),
                member == null ? GroupFilter.ANYONE : entry.entities().numberOf(member, name),
                from == null ? Double.NEGATIVE_INFINITY : entry.scale().ticks(from, "from"),
                to == null ? Double.POSITIVE_INFINITY : entry.scale().ticks(to, "to"));
        if (filter.from() > filter.to()) {
            throw config.invalid("to", "a time that is not before from, which is " + Text.quote(from));
        }
        return filter;
    }
}

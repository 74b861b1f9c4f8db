package org.milepost.internal.plugin.cypher;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Draws part of a Reeb graph as APOC's virtual nodes and relationships, captioned for Browser. */
public final class Timeline {
    /** Browser's own default for the nodes that it shows. */
    static final int DEFAULT_LIMIT = 300;

    private static final int NAMES_IN_CAPTION = 3;
    private static final int BYTES_PER_STRETCH = 4096;
    private static final int BYTES_PER_MEMBER = 256;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter CALENDAR = DateTimeFormatter.ofPattern("MMM d HH:mm", Locale.ENGLISH);

    private static final String DRAW = """
            WITH [event IN $events | apoc.create.vNode([event.label], event.properties)] AS nodes
            RETURN nodes, [stretch IN $stretches | apoc.create.vRelationship(
              nodes[stretch.start], stretch.caption, stretch.properties, nodes[stretch.end])] AS relationships""";

    private final GroupingSnapshot entry;
    private final Captions captions;
    private final Transaction transaction;

    /**
     * The picture.
     *
     * @param truncated whether more events matched than the limit allows
     */
    public record Row(List<Node> nodes, List<Relationship> relationships, boolean truncated) {}

    Timeline(GroupingSnapshot entry, @Nullable String captionProperty, Transaction transaction) {
        this.entry = entry;
        this.transaction = transaction;
        captions = new Captions(entry.entities(), captionProperty, transaction);
    }

    Row draw(Stream<Grouping.Event> matching, long limit, Work work) {
        List<Grouping.Event> events = new ArrayList<>();
        Map<Integer, Integer> idToIndex = new HashMap<>();
        Iterator<Grouping.Event> remaining = matching.iterator();
        while (events.size() < limit && remaining.hasNext()) {
            Grouping.Event event = remaining.next();
            Stream.concat(event.before().stream(), event.after().stream())
                    .forEach(stretch -> work.reserve(
                            BYTES_PER_STRETCH + (long) BYTES_PER_MEMBER * stretch.members().length, "the timeline"));
            idToIndex.put(event.id(), events.size());
            events.add(event);
        }
        boolean severalDays = !events.isEmpty()
                && entry.scale()
                                .length(
                                        events.get(0).time(),
                                        events.get(events.size() - 1).time())
                        instanceof Duration span
                && span.toDays() > 0;
        List<Map<String, Object>> nodes = new ArrayList<>();
        List<Map<String, Object>> relationships = new ArrayList<>();
        for (Grouping.Event event : events) {
            work.checkpoint();
            for (Grouping.Stretch stretch : event.after()) {
                Integer end = idToIndex.get(stretch.endEvent());
                if (end != null) {
                    relationships.add(relationship(event, stretch, nodes.size(), end));
                }
            }
            nodes.add(node(event, severalDays ? CALENDAR : CLOCK));
        }
        Map<String, Object> drawn = callApoc(Map.of("events", nodes, "stretches", relationships));
        return new Row(
                column(drawn, "nodes", Node.class),
                column(drawn, "relationships", Relationship.class),
                remaining.hasNext());
    }

    /** Browser captions a node with its {@code name}, and colours it by its label. */
    private Map<String, Object> node(Grouping.Event event, DateTimeFormatter format) {
        Object time = entry.scale().time(event.time());
        String when = time instanceof TemporalAccessor temporal
                ? format.format(temporal)
                : BigDecimal.valueOf((double) time)
                        .setScale(2, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString();
        String type = event.type().toString();
        return Map.of(
                "label",
                type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1),
                "properties",
                Map.of(
                        "name",
                        type + " " + when,
                        "type",
                        type,
                        "time",
                        time,
                        "before",
                        event.before().stream().map(this::caption).toList(),
                        "after",
                        event.after().stream().map(this::caption).toList()));
    }

    /** Browser captions a relationship with its type, so the type says who moved. */
    private Map<String, Object> relationship(Grouping.Event from, Grouping.Stretch stretch, int start, int end) {
        TimeScale scale = entry.scale();
        return Map.of(
                "start",
                start,
                "end",
                end,
                "caption",
                caption(stretch),
                "properties",
                Map.of(
                        "members",
                                Arrays.stream(stretch.members())
                                        .mapToObj(captions::of)
                                        .toList(),
                        "size", stretch.members().length,
                        "startTime", scale.time(from.time()),
                        "endTime", scale.time(stretch.end())));
    }

    private String caption(Grouping.Stretch stretch) {
        int others = stretch.members().length - NAMES_IN_CAPTION;
        return Arrays.stream(stretch.members())
                .limit(NAMES_IN_CAPTION)
                .mapToObj(captions::of)
                .collect(Collectors.joining(", ", "", others > 0 ? " +" + others : ""));
    }

    private Map<String, Object> callApoc(Map<String, Object> parameters) {
        try (Result result = transaction.execute(DRAW, parameters)) {
            return result.next();
        } catch (QueryExecutionException e) {
            throw new MilepostException("milepost.timeline needs APOC Core's apoc.create.vNode and vRelationship."
                    + " Install the APOC jar that matches your Neo4j into plugins/ and restart, or use milepost.events,"
                    + " which gives the same as rows. Neo4j says: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static <T> List<T> column(Map<String, Object> row, String name, Class<T> type) {
        return ((List<?>) Objects.requireNonNull(row.get(name)))
                .stream().map(type::cast).toList();
    }
}

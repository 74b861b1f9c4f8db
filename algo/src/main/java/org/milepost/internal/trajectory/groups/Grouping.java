package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.trajectory.reeb.EventType;
import org.milepost.internal.trajectory.reeb.IntervalIndex;
import org.milepost.internal.trajectory.reeb.LabelHistory;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.ReebGraph;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.Numbering;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * The contacts, maximal groups and Reeb graph of some tracks at one distance, with the indexes that query them. Members
 * are entities in ascending order, and all intervals are closed. Immutable and thread-safe.
 *
 * <p>After a full build it is one {@link Era}. Each change adds another, from just before the earliest time that it affects,
 * and the queries read them as one.
 */
@SuppressWarnings("ArrayRecordComponent")
public final class Grouping {
    /** Entities that were together throughout an interval, where neither can grow. */
    public record Group(int[] members, double start, double end) {}

    /** Two entities that were directly linked throughout an interval. */
    public record Contact(int first, int second, double start, double end) {}

    /** A vertex of the Reeb graph. Ids rise with time. */
    public record Event(int id, double time, EventType type, List<Stretch> before, List<Stretch> after) {}

    /** An edge of the Reeb graph: a component, until the event that ends it. */
    public record Stretch(int[] members, int endEvent, double end) {}

    private static final Comparator<Group> BY_TIME =
            Comparator.comparingDouble(Group::start).thenComparingDouble(Group::end);

    /** In order of time. */
    final List<Span> spans;

    final GroupingOptions options;

    /** The state that it was made for; null if it cannot be extended. */
    final @Nullable LiveTracks tracks;

    private final Numbering numbering;

    Grouping(List<Span> spans, GroupingOptions options, @Nullable LiveTracks tracks) {
        this.spans = List.copyOf(spans);
        this.options = options;
        this.tracks = tracks;
        numbering = tracks == null ? spans.get(0).era().numbering : tracks.numbering();
    }

    private Stream<Span> spansFor(GroupFilter filter) {
        return spans.stream().filter(span -> span.until() + span.era().moments.roundingError() >= filter.from());
    }

    /** By start, then end, then members. */
    public Stream<Group> groups(GroupFilter filter, Work work) {
        Stream<Group> byTime = Streams.merge(
                spansFor(filter).map(span -> groups(span, filter, work)).toList(), BY_TIME);
        return Streams.breakingTies(byTime, BY_TIME, (a, b) -> Arrays.compare(a.members, b.members));
    }

    private Stream<Group> groups(Span span, GroupFilter filter, Work work) {
        Era era = span.era();
        IntervalIndex ranks = era.groups.ranks;
        return span.select(ranks, filter, numbering, life -> era.groups.among(era.sets.containing(life, work)), work)
                .filter(group ->
                        era.sets.size(era.groups.set(group)) >= filter.minSize() && era.lasts(ranks, group, filter))
                .mapToObj(group ->
                        new Group(members(era, era.groups.set(group)), era.start(ranks, group), era.end(ranks, group)));
    }

    /** By start, then by the two entities. */
    public Stream<Contact> contacts(GroupFilter filter, Work work) {
        return Streams.merge(
                spansFor(filter).map(span -> contacts(span, filter, work)).toList(),
                Comparator.comparingDouble(Contact::start)
                        .thenComparingInt(Contact::first)
                        .thenComparingInt(Contact::second));
    }

    private Stream<Contact> contacts(Span span, GroupFilter filter, Work work) {
        Era era = span.era();
        Links links = era.links;
        return span.select(links.ranks, filter, numbering, links::ofLife, work)
                .filter(link -> filter.minSize() <= 2 && era.lasts(links.ranks, link, filter))
                .mapToObj(link -> new Contact(
                        entity(era, links.first(link)),
                        entity(era, links.second(link)),
                        era.start(links.ranks, link),
                        era.end(links.ranks, link)));
    }

    /** By time. An event's size is that of the largest component in it; it has no duration. */
    public Stream<Event> events(GroupFilter filter, Work work) {
        return Streams.flatten(
                IntStream.range(0, spans.size()).boxed(),
                index -> events(index, filter, work).iterator());
    }

    private Stream<Event> events(int index, GroupFilter filter, Work work) {
        Span span = spans.get(index);
        Era era = span.era();
        ReebGraph reeb = era.reeb;
        IntFunction<IntStream> ofLife =
                life -> reeb.pathOf(life, new IntOpenHashSet(era.sets.containing(life, work))::contains);
        return span.select(reeb.vertexRanks, filter, numbering, ofLife, work)
                .filter(vertex -> IntStream.concat(reeb.edgesInto(vertex), reeb.edgesOutOf(vertex))
                        .anyMatch(edge -> era.sets.size(reeb.set(edge)) >= filter.minSize()))
                .mapToObj(vertex -> new Event(
                        span.eventOffset() + vertex,
                        era.start(reeb.vertexRanks, vertex),
                        reeb.type(vertex),
                        stretches(index, reeb.edgesInto(vertex)),
                        stretches(index, reeb.edgesOutOf(vertex))));
    }

    private List<Stretch> stretches(int index, IntStream edges) {
        return edges.mapToObj(edge -> stretch(index, edge))
                .sorted(Comparator.comparingInt(stretch -> stretch.members[0]))
                .toList();
    }

    /** A component that outlasts its span ends in a later one. */
    private Stretch stretch(int index, int edge) {
        Span span = spans.get(index);
        int[] members = members(span.era(), span.era().reeb.set(edge));
        int head = span.era().reeb.head(edge);
        for (int next = index + 1; span.era().reeb.vertexRanks.start(head) > span.lastRank(); next++) {
            span = spans.get(next);
            head = span.era()
                    .reeb
                    .head(span.era().carriedEdge(span.era().numbering.numberOf(members[0], numbering)));
        }
        return new Stretch(members, span.eventOffset() + head, span.era().start(span.era().reeb.vertexRanks, head));
    }

    /** The components at one time, by their first member. */
    public Stream<int[]> componentsAt(double time, int minSize) {
        Era era = eraAt(time);
        int moment = era.moments.moment(time);
        return era.reeb
                .edgeMoments
                .meeting(moment, moment)
                .map(era.reeb::set)
                .filter(set -> era.sets.size(set) >= minSize)
                .mapToObj(set -> members(era, set))
                .sorted(Comparator.comparingInt(members -> members[0]));
    }

    /** An entity is together with itself while it exists. */
    public boolean together(int first, int second, double time) {
        Era era = eraAt(time);
        int moment = era.moments.moment(time);
        int label = era.label(era.numbering.numberOf(first, numbering), moment);
        return label != LabelHistory.ABSENT && label == era.label(era.numbering.numberOf(second, numbering), moment);
    }

    private Era eraAt(double time) {
        int index = spans.size() - 1;
        while (index > 0 && time <= spans.get(index).era().cut) {
            index--;
        }
        return spans.get(index).era();
    }

    private int entity(Era era, int life) {
        return numbering.numberOf(era.lives.entity(life), era.numbering);
    }

    private int[] members(Era era, int set) {
        int[] members = era.sets.lives(set);
        Arrays.setAll(members, i -> entity(era, members[i]));
        return members;
    }

    /** The birth and the death of each of an entity's lives, in order. */
    public double[] presence(int entity) {
        DoubleArrayList times = new DoubleArrayList();
        for (Span span : spans) {
            Lives lives = span.era().lives;
            int own = span.era().numbering.numberOf(entity, numbering);
            (own < 0 ? IntStream.empty() : lives.of(own))
                    .filter(life -> lives.death(life) <= span.until())
                    .forEach(life -> {
                        times.add(lives.birth(life));
                        times.add(lives.death(life));
                    });
        }
        return times.toDoubleArray();
    }

    public int contactCount() {
        return spans.stream().mapToInt(Span::contactCount).sum();
    }

    /** Of any size, so each life that was ever alone counts too. */
    public int groupCount() {
        return spans.stream().mapToInt(Span::groupCount).sum();
    }

    /** Of two or more members. It looks at every group. */
    public long realGroupCount() {
        return spans.stream()
                .mapToLong(span -> {
                    MaximalGroups groups = span.era().groups;
                    return groups.ranks
                            .meeting(span.era().cutRank + 1, span.lastRank())
                            .filter(group -> groups.ranks.end(group) <= span.lastRank()
                                    && span.era().sets.size(groups.set(group)) > 1)
                            .count();
                })
                .sum();
    }

    public int eventCount() {
        return spans.stream().mapToInt(Span::eventCount).sum();
    }

    /** Without the tracks. */
    public long sizeInBytes() {
        return spans.stream().mapToLong(span -> span.era().sizeInBytes()).sum();
    }
}

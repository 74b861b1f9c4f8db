package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.trajectory.reeb.EventType;
import org.milepost.internal.trajectory.reeb.IntervalIndex;
import org.milepost.internal.trajectory.reeb.LabelHistory;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.reeb.ReebGraph;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * The contacts, maximal groups and Reeb graph of some tracks at one distance, with the indexes that query them. Members
 * are entities in ascending order, and all intervals are closed. Immutable and thread-safe.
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

    private final Tracks tracks;
    private final Moments moments;
    private final Links links;
    private final MemberSets sets;
    private final MaximalGroups groups;
    private final ReebGraph reeb;
    private final LabelHistory history;

    Grouping(Tracks tracks, Moments moments, Links links, Sweep.Result swept) {
        this.tracks = tracks;
        this.moments = moments;
        this.links = links;
        sets = swept.sets();
        groups = swept.groups();
        reeb = swept.reeb();
        history = swept.history();
    }

    /** By start, then end. */
    public Stream<Group> groups(GroupFilter filter, Work work) {
        return select(groups.ranks, filter, life -> groups.among(sets.containing(life, work)), work)
                .filter(group -> sets.size(groups.set(group)) >= filter.minSize() && lasts(groups.ranks, group, filter))
                .mapToObj(group ->
                        new Group(members(groups.set(group)), start(groups.ranks, group), end(groups.ranks, group)));
    }

    /** By start. */
    public Stream<Contact> contacts(GroupFilter filter, Work work) {
        return select(links.ranks, filter, links::ofLife, work)
                .filter(link -> filter.minSize() <= 2 && lasts(links.ranks, link, filter))
                .mapToObj(link -> new Contact(
                        tracks.entity(links.first(link)),
                        tracks.entity(links.second(link)),
                        start(links.ranks, link),
                        end(links.ranks, link)));
    }

    /** By time. An event's size is that of the largest component in it; it has no duration. */
    public Stream<Event> events(GroupFilter filter, Work work) {
        IntFunction<IntStream> ofLife =
                life -> reeb.pathOf(life, new IntOpenHashSet(sets.containing(life, work))::contains);
        return select(reeb.vertexRanks, filter, ofLife, work)
                .filter(vertex -> IntStream.concat(reeb.edgesInto(vertex), reeb.edgesOutOf(vertex))
                        .anyMatch(edge -> sets.size(reeb.set(edge)) >= filter.minSize()))
                .mapToObj(vertex -> new Event(
                        vertex,
                        start(reeb.vertexRanks, vertex),
                        reeb.type(vertex),
                        stretches(reeb.edgesInto(vertex)),
                        stretches(reeb.edgesOutOf(vertex))));
    }

    /** The components at one time, by their first member. */
    public Stream<int[]> componentsAt(double time, int minSize) {
        int moment = moments.moment(time);
        return reeb.edgeMoments
                .meeting(moment, moment)
                .map(reeb::set)
                .filter(set -> sets.size(set) >= minSize)
                .mapToObj(this::members)
                .sorted(Comparator.comparingInt(members -> members[0]));
    }

    /** An entity is together with itself while it exists. */
    public boolean together(int first, int second, double time) {
        int moment = moments.moment(time);
        int label = label(first, moment);
        return label != LabelHistory.ABSENT && label == label(second, moment);
    }

    private int label(int entity, int moment) {
        if (moment < 0) {
            return LabelHistory.ABSENT;
        }
        int low = tracks.firstLife(entity);
        int high = tracks.endLife(entity) - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (tracks.birth(middle) <= moments.time(moment / 2)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low > high ? LabelHistory.ABSENT : history.label(low, moment);
    }

    /** The intervals in the filter's range of time; with a member, from its own index. */
    private IntStream select(IntervalIndex ranks, GroupFilter filter, IntFunction<IntStream> ofLife, Work work) {
        int from = (moments.moment(filter.from()) + 1) >> 1;
        int to = moments.moment(filter.to()) >> 1;
        IntStream selected;
        if (filter.member() == GroupFilter.ANYONE) {
            selected = ranks.meeting(from, to);
        } else {
            // Collected here, because an iterator over flatMap would buffer each life's whole stream of rows.
            int[] own = IntStream.range(tracks.firstLife(filter.member()), tracks.endLife(filter.member()))
                    .filter(life -> moments.rank(tracks.birth(life)) <= to && moments.rank(tracks.death(life)) >= from)
                    .flatMap(ofLife)
                    .toArray();
            selected = Arrays.stream(own).filter(interval -> ranks.meets(interval, from, to));
        }
        return selected.peek(work::tick);
    }

    private boolean lasts(IntervalIndex ranks, int interval, GroupFilter filter) {
        double duration = end(ranks, interval) - start(ranks, interval);
        return duration >= filter.minDuration()
                || (duration > 0 && duration + moments.roundingError() >= filter.minDuration());
    }

    private double start(IntervalIndex ranks, int interval) {
        return moments.time(ranks.start(interval));
    }

    private double end(IntervalIndex ranks, int interval) {
        return moments.time(ranks.end(interval));
    }

    private List<Stretch> stretches(IntStream edges) {
        return edges.mapToObj(edge ->
                        new Stretch(members(reeb.set(edge)), reeb.head(edge), start(reeb.vertexRanks, reeb.head(edge))))
                .sorted(Comparator.comparingInt(stretch -> stretch.members[0]))
                .toList();
    }

    private int[] members(int set) {
        int[] members = sets.lives(set);
        Arrays.setAll(members, i -> tracks.entity(members[i]));
        return members;
    }

    /** The birth and the death of each of an entity's lives, in order. */
    public double[] presence(int entity) {
        return IntStream.range(2 * tracks.firstLife(entity), 2 * tracks.endLife(entity))
                .mapToDouble(i -> i % 2 == 0 ? tracks.birth(i / 2) : tracks.death(i / 2))
                .toArray();
    }

    public int contactCount() {
        return links.count();
    }

    /** Of any size, so each life that was ever alone counts too. */
    public int groupCount() {
        return groups.ranks.size();
    }

    public int eventCount() {
        return reeb.vertexRanks.size();
    }

    /** Without the tracks. */
    public long sizeInBytes() {
        return moments.sizeInBytes()
                + links.sizeInBytes()
                + sets.sizeInBytes()
                + groups.sizeInBytes()
                + reeb.sizeInBytes()
                + history.sizeInBytes();
    }
}

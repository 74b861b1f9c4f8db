package org.milepost.internal.trajectory.storyline;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.reeb.EventType;
import org.milepost.internal.work.Work;

/**
 * What a storyline shows: some entities, the <em>cast</em>, and which of them are together from one change to the next.
 *
 * @param end when the last frame ends
 * @param truncated whether the limit left something out
 */
record Story(List<Frame> frames, double end, boolean truncated) {
    /** An entity in a frame, in every stage up to the text. */
    private static final int BYTES_PER_CELL = 320;

    private static final String PURPOSE = "the storyline";

    /**
     * The components from one time until the next frame, which may have the same time.
     *
     * @param parting whether it starts with splits and ends, or else with starts and merges; it never has both
     */
    record Frame(double time, boolean parting, List<int[]> groups) {}

    private record Cast(IntSet entities, double until, boolean truncated) {}

    /** Casts the members of the components that pass the filter, and follows them through all that they do. */
    static Story of(Grouping grouping, GroupFilter filter, long limit, Work work) {
        Cast cast = cast(grouping, filter, limit, work);
        Story story = follow(grouping, cast, filter.from(), limit, work);
        if (!story.truncated || story.end >= cast.until) {
            return story;
        }
        // The cast's other meetings used up the limit, so those who only matter later are not needed.
        GroupFilter shorter = new GroupFilter(filter.minSize(), 0, filter.member(), filter.from(), story.end);
        IntSet fewer = cast(grouping, shorter, limit, work).entities;
        return fewer.isEmpty() ? story : follow(grouping, new Cast(fewer, story.end, true), filter.from(), limit, work);
    }

    /** A component that exists at {@code from} counts as an event, so that the limit also bounds a crowd. */
    private static Cast cast(Grouping grouping, GroupFilter filter, long limit, Work work) {
        Predicate<int[]> passes = members -> members.length >= filter.minSize()
                && (filter.member() == GroupFilter.ANYONE || Arrays.binarySearch(members, filter.member()) >= 0);
        IntSet entities = new IntOpenHashSet();
        Consumer<int[]> admit = members -> work.reserve(
                BYTES_PER_CELL * Arrays.stream(members).filter(entities::add).count(), PURPOSE);
        long count = 0;
        double first = Double.POSITIVE_INFINITY;
        Iterator<int[]> present =
                grouping.componentsAt(filter.from(), 1).filter(passes).iterator();
        for (; present.hasNext() && count < limit; count++) {
            work.tick(count);
            admit.accept(present.next());
            first = filter.from();
        }
        boolean truncated = present.hasNext();
        Iterator<Grouping.Event> events = grouping.events(filter, work).iterator();
        while (events.hasNext()) {
            Grouping.Event event = events.next();
            first = Math.min(first, event.time());
            if (event.time() <= filter.from() && !isParting(event)) {
                continue;
            }
            if (count++ < limit) {
                event.after().stream()
                        .map(Grouping.Stretch::members)
                        .filter(passes)
                        .forEach(admit);
            } else if (event.time() > first) {
                return new Cast(entities, event.time(), true);
            } else {
                truncated = true;
            }
        }
        return new Cast(entities, filter.to(), truncated);
    }

    private static Story follow(Grouping grouping, Cast cast, double from, long limit, Work work) {
        double start = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        for (int entity : cast.entities.toIntArray()) {
            work.checkpoint();
            double[] lives = grouping.presence(entity);
            for (int i = 0; i < lives.length; i += 2) {
                if (lives[i] <= cast.until && lives[i + 1] >= from) {
                    start = Math.min(start, Math.max(from, lives[i]));
                    end = Math.max(end, Math.min(cast.until, lives[i + 1]));
                }
            }
        }
        if (start > end) {
            return new Story(List.of(), 0, cast.truncated);
        }
        Stage stage = new Stage(cast.entities, work);
        grouping.componentsAt(start, 1).forEach(stage::enter);
        double time = start;
        boolean parting = false;
        Iterator<Grouping.Event> events = grouping.events(new GroupFilter(1, 0, GroupFilter.ANYONE, start, end), work)
                .iterator();
        while (events.hasNext()) {
            Grouping.Event event = events.next();
            double next = Math.max(start, event.time());
            if (next >= end && (isParting(event) || cast.truncated)) {
                break;
            }
            if (next > time || isParting(event) != parting) {
                stage.capture(time, parting);
                if (stage.frames.size() > limit && next > start) {
                    return new Story(stage.frames, next, true);
                }
                time = Math.min(next, end);
                parting = isParting(event);
            }
            event.before().forEach(stretch -> stage.leave(stretch.members()));
            event.after().forEach(stretch -> stage.enter(stretch.members()));
        }
        stage.capture(time, parting);
        return new Story(stage.frames, end, cast.truncated);
    }

    private static boolean isParting(Grouping.Event event) {
        return event.type() == EventType.SPLIT || event.type() == EventType.END;
    }

    /** The components of the cast, as the events are replayed. */
    private static final class Stage {
        private final IntSet cast;
        private final Work work;
        private final Int2IntMap entityToLeader = new Int2IntAVLTreeMap();
        private final List<Frame> frames = new ArrayList<>();
        private Map<Integer, Integer> recorded = Map.of();
        private boolean touched;

        Stage(IntSet cast, Work work) {
            this.cast = cast;
            this.work = work;
        }

        void enter(int[] members) {
            int[] shown = Arrays.stream(members).filter(cast::contains).toArray();
            for (int entity : shown) {
                entityToLeader.put(entity, shown[0]);
                touched = true;
            }
        }

        void leave(int[] members) {
            for (int entity : members) {
                touched |= entityToLeader.keySet().remove(entity);
            }
        }

        /** Adds a frame, unless the cast is as it was. */
        void capture(double time, boolean parting) {
            if (touched && !entityToLeader.equals(recorded)) {
                work.checkpoint();
                work.reserve(BYTES_PER_CELL * (entityToLeader.size() + 1L), PURPOSE);
                recorded = new HashMap<>(entityToLeader);
                Map<Integer, IntArrayList> groups = new TreeMap<>();
                for (Int2IntMap.Entry entry : entityToLeader.int2IntEntrySet()) {
                    groups.computeIfAbsent(entry.getIntValue(), leader -> new IntArrayList())
                            .add(entry.getIntKey());
                }
                frames.add(new Frame(
                        time,
                        parting,
                        groups.values().stream().map(IntArrayList::toIntArray).toList()));
            }
            touched = false;
        }
    }
}

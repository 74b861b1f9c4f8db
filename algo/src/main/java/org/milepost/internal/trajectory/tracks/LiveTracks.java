package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * One state of tracks that change. Immutable: the next state shares every track that an edit leaves alone, and the arrays of
 * those that it only appends to. An edit takes time in proportion to the entities and its own fixes. A late, corrected or
 * deleted fix has its entity's track cleaned again.
 */
public final class LiveTracks {
    private static final int SAMPLED_RUNS = 512;
    private static final int RUN_FIXES = 64;
    private static final int PARALLEL_FIXES = 100_000;

    private final TrackCleaner.Rules rules;
    private final Numbering numbering;

    /** By serial. */
    private final Track[] tracks;

    private final FixOwners owners;
    private final Totals totals;
    private volatile SoftReference<@Nullable Tracks> flat = new SoftReference<>(null);

    /**
     * Sums over the entities.
     *
     * @param entityCount of those that have fixes
     * @param lastTime of the latest fix; minus infinity if there is none
     */
    public record Totals(
            int entityCount,
            long lifeCount,
            long fixCount,
            int repeatedFixes,
            int conflicts,
            int tooFast,
            double lastTime,
            long bytes) {
        /** Under their names in the details. */
        public Map<String, Long> counts() {
            return Map.of(
                    "entityCount",
                    (long) entityCount,
                    "fixCount",
                    fixCount,
                    "gapCount",
                    lifeCount - entityCount,
                    "repeatedFixes",
                    (long) repeatedFixes,
                    "conflicts",
                    (long) conflicts,
                    "tooFast",
                    (long) tooFast);
        }

        private static Totals of(Track[] tracks) {
            int entities = 0;
            long lives = 0;
            long fixes = 0;
            int repeated = 0;
            int conflicts = 0;
            int tooFast = 0;
            double last = Double.NEGATIVE_INFINITY;
            long bytes = 12L * tracks.length;
            for (Track track : tracks) {
                int count = track.clean().count();
                entities += Math.min(1, count);
                lives += track.lifeStarts().length;
                fixes += count;
                repeated += track.repeatedFixes();
                conflicts += track.conflicts();
                tooFast += track.tooFast();
                last = count == 0 ? last : Math.max(last, track.clean().times[count - 1]);
                bytes += track.sizeInBytes();
            }
            return new Totals(entities, lives, fixes, repeated, conflicts, tooFast, last, bytes);
        }
    }

    /** The tracks from some time on, and their lives from their real births. */
    public record Window(Tracks tracks, Lives lives) {}

    private LiveTracks(TrackCleaner.Rules rules, Numbering numbering, Track[] tracks, FixOwners owners) {
        this.rules = rules;
        this.numbering = numbering;
        this.tracks = tracks;
        this.owners = owners;
        totals = Totals.of(tracks);
    }

    public static LiveTracks of(Fixes fixes, int entityCount, TrackCleaner.Rules rules, Work work) {
        return clean(fixes, entityCount, rules, true, work);
    }

    /** Tracks that will never be edited. They lack the table from ids to entities, which grows with the ids' range. */
    public static LiveTracks unchanging(Fixes fixes, int entityCount, TrackCleaner.Rules rules, Work work) {
        return clean(fixes, entityCount, rules, false, work);
    }

    private static LiveTracks clean(
            Fixes fixes, int entityCount, TrackCleaner.Rules rules, boolean editable, Work work) {
        work.phase("sorting fixes", fixes.size());
        return work.withScratch(8L * fixes.size() + 4L * entityCount, "sorting the fixes", () -> {
            Buckets byEntity = Buckets.of(entityCount, fixes.size(), fixes.entities::getInt);
            Columns[] sorted = new Columns[entityCount];
            FixOwners owners = new FixOwners();
            IntConsumer task = index -> {
                if (index > 0) {
                    sorted[index - 1] = fixes.sorted(byEntity.copy(index - 1), work);
                    work.advance(sorted[index - 1].count());
                } else if (editable) {
                    listOwners(fixes, owners, work);
                }
            };
            if (fixes.size() > PARALLEL_FIXES) {
                Parallel.forEach(work, entityCount + 1, task);
            } else {
                IntStream.rangeClosed(0, entityCount).forEach(task);
            }
            // On this thread, since an error reads the names in it from the caller's transaction.
            Track[] tracks = new Track[entityCount];
            Arrays.setAll(tracks, entity -> new TrackCleaner(entity, rules, work).clean(sorted[entity]));
            return new LiveTracks(rules, Numbering.identity(entityCount), tracks, owners);
        });
    }

    private static void listOwners(Fixes fixes, FixOwners owners, Work work) {
        for (int fix = 0; fix < fixes.ids.size(); fix++) {
            work.tick(fix);
            owners.set(fixes.id(fix), fixes.entities.getInt(fix), work);
        }
    }

    /** The same, with another way to name things in the errors of later edits. */
    public LiveTracks naming(TrackCleaner.Naming naming) {
        return new LiveTracks(
                new TrackCleaner.Rules(
                        rules.geographic(), rules.maxGap(), rules.maxSpeed(), rules.onConflict(), naming),
                numbering,
                tracks,
                owners);
    }

    public Editor edit() {
        return new Editor();
    }

    public boolean isGeographic() {
        return rules.geographic();
    }

    public Numbering numbering() {
        return numbering;
    }

    public Totals totals() {
        return totals;
    }

    public long sizeInBytes() {
        return totals.bytes + owners.sizeInBytes();
    }

    /** The steps that are far faster than is usual here. It looks at every fix. */
    public long suspectJumps() {
        double usual = SpeedFilter.usualSpeed(sample());
        long count = 0;
        for (Track track : tracks) {
            Columns fixes = track.clean();
            for (int life = 0; life < track.lifeStarts().length; life++) {
                for (int fix = track.lifeStarts()[life] + 1, end = track.lifeEnd(life); fix < end; fix++) {
                    double speed =
                            fixes.stepLength(fix, rules.geographic()) / (fixes.times[fix] - fixes.times[fix - 1]);
                    count += SpeedFilter.isSuspect(speed, usual) ? 1 : 0;
                }
            }
        }
        return count;
    }

    /** Short runs of fixes from all over the tracks, each as a life: at most a few megabytes. */
    private Tracks sample() {
        long stride = Math.max(1, totals.fixCount / SAMPLED_RUNS / RUN_FIXES);
        Tracks.Writer writer = new Tracks.Writer(
                Math.min(totals.fixCount, 4L * SAMPLED_RUNS * RUN_FIXES), rules.geographic(), true, Work.unlimited());
        long runs = 0;
        long taken = 0;
        for (int entity = 0; entity < tracks.length; entity++) {
            Track track = tracks[numbering.serial(entity)];
            for (int life = 0; life < track.lifeStarts().length; life++) {
                for (int from = track.lifeStarts()[life], end = track.lifeEnd(life); from < end; from += RUN_FIXES) {
                    int to = Math.min(end, from + RUN_FIXES);
                    if (runs++ % stride == 0 && taken < 3L * SAMPLED_RUNS * RUN_FIXES) {
                        writer.startLife(entity);
                        writer.add(track.clean(), from, to);
                        taken += to - from;
                    }
                }
            }
        }
        return writer.finish(tracks.length);
    }

    /** All in one set of arrays. The copy is kept for as long as memory is not short. */
    public Tracks flatten(Work work) {
        Tracks known = flat.get();
        if (known == null) {
            known = after(Double.NEGATIVE_INFINITY, 0, work).tracks;
            flat = new SoftReference<>(known);
        }
        return known;
    }

    /** The lives that last beyond a time, with the fixes that place them from {@code lead} before it. */
    public Window after(double time, double lead, Work work) {
        boolean hasHeight = rules.geographic()
                || Arrays.stream(tracks).anyMatch(track -> track.clean().hasHeight());
        Tracks.Writer writer = new Tracks.Writer(countAfter(time, lead), rules.geographic(), hasHeight, work);
        DoubleArrayList births = new DoubleArrayList();
        for (int entity = 0; entity < tracks.length; entity++) {
            work.tick(entity);
            Track track = tracks[numbering.serial(entity)];
            writer.include(track.extent());
            for (int life = track.firstLifeAfter(time); life < track.lifeStarts().length; life++) {
                writer.startLife(entity);
                births.add(track.clean().times[track.lifeStarts()[life]]);
                writer.add(track.clean(), firstNeeded(track, life, time - lead), track.lifeEnd(life));
            }
        }
        Tracks window = writer.finish(tracks.length);
        return new Window(window, new Lives(window, births.toDoubleArray()));
    }

    private static int firstNeeded(Track track, int life, double time) {
        int start = track.lifeStarts()[life];
        return track.clean().times[start] > time ? start : track.countUpTo(time) - 1;
    }

    /** The number of fixes in that window. */
    public long countAfter(double time, double lead) {
        long count = 0;
        for (Track track : tracks) {
            int life = track.firstLifeAfter(time);
            count += life == track.lifeStarts().length
                    ? 0
                    : track.clean().count() - firstNeeded(track, life, time - lead);
        }
        return count;
    }

    /** Before this time nothing differs from an earlier state, whose entities have the same serials. Infinite if nothing does. */
    @SuppressWarnings("ReferenceEquality") // A track that no commit touched is shared.
    public double firstDifference(LiveTracks earlier) {
        double first = Double.POSITIVE_INFINITY;
        for (int serial = 0; serial < tracks.length; serial++) {
            Track before = serial < earlier.tracks.length ? earlier.tracks[serial] : Track.EMPTY;
            first = tracks[serial] == before ? first : Math.min(first, tracks[serial].firstDifference(before));
        }
        return first;
    }

    /** Makes the next state. Each step states what is to be, so one that is repeated does nothing. Serves one thread, once. */
    public final class Editor {
        private record Fix(int serial, double time, double x, double y, double z) {}

        private final Long2ObjectMap<Fix> added = new Long2ObjectLinkedOpenHashMap<>();
        private final LongSet removed = new LongOpenHashSet();
        private @Nullable IntArrayList order;

        private Editor() {}

        /** Adds an entity under this number. Those from there on move up. */
        public void addEntity(int number) {
            if (order == null) {
                order = IntArrayList.toList(IntStream.range(0, tracks.length).map(numbering::serial));
            }
            order.add(number, order.size());
        }

        /** Adds a fix, or replaces the one with this id. All values must be finite. */
        public void put(long id, int entity, double time, double x, double y, double z) {
            remove(id);
            int serial = order == null ? numbering.serial(entity) : order.getInt(entity);
            added.put(id, new Fix(serial, time, x, y, z));
        }

        /** Returns whether there was such a fix. */
        public boolean remove(long id) {
            boolean wasAdded = added.remove(id) != null;
            return (owners.get(id) != FixOwners.NONE && removed.add(id)) || wasAdded;
        }

        public LiveTracks finish(Work work) {
            Numbering next = order == null ? numbering : new Numbering(order.toIntArray());
            Track[] edited = Arrays.copyOf(tracks, next.size());
            Arrays.fill(edited, tracks.length, edited.length, Track.EMPTY);
            FixOwners nextOwners = new FixOwners(owners);
            Int2ObjectMap<Fixes> serialToNew = new Int2ObjectLinkedOpenHashMap<>();
            IntSet shortened = new IntOpenHashSet();
            removed.forEach(id -> {
                shortened.add(owners.get(id));
                serialToNew.computeIfAbsent(owners.get(id), serial -> new Fixes(work));
                nextOwners.set(id, FixOwners.NONE, work);
            });
            added.long2ObjectEntrySet().forEach(entry -> {
                Fix fix = entry.getValue();
                serialToNew
                        .computeIfAbsent(fix.serial, serial -> new Fixes(work))
                        .add(entry.getLongKey(), 0, fix.time, fix.x, fix.y, fix.z);
                nextOwners.set(entry.getLongKey(), fix.serial, work);
            });
            for (Int2ObjectMap.Entry<Fixes> entry : serialToNew.int2ObjectEntrySet()) {
                int serial = entry.getIntKey();
                edited[serial] = changed(
                        edited[serial],
                        entry.getValue(),
                        shortened.contains(serial),
                        new TrackCleaner(next.number(serial), rules, work),
                        work);
            }
            return new LiveTracks(rules, next, edited, nextOwners);
        }

        private Track changed(Track track, Fixes fixes, boolean losesFixes, TrackCleaner cleaner, Work work) {
            Columns old = track.raw();
            Columns more = fixes.sorted(IntStream.range(0, fixes.size()).toArray(), work);
            if (!losesFixes && (old.count() == 0 || more.times[0] > old.times[old.count() - 1])) {
                return cleaner.extend(track, more);
            }
            Columns merged = Columns.withRoom(old.count() + more.count(), old.hasHeight() || more.hasHeight(), work);
            for (int i = 0, j = 0; i < old.count() || j < more.count(); ) {
                work.tick((long) i + j);
                boolean takesOld = j == more.count()
                        || (i < old.count()
                                && (old.times[i] < more.times[j]
                                        || (old.times[i] == more.times[j] && old.ids[i] < more.ids[j])));
                if (!takesOld) {
                    merged.add(more, j++);
                } else if (!removed.contains(old.ids[i++])) {
                    merged.add(old, i - 1);
                }
            }
            return cleaner.clean(merged.finished());
        }
    }
}

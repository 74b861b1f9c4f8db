package org.milepost.internal.trajectory.sharded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.api.engine.Shards;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.EntityKey;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.trajectory.reading.GroupingRules;
import org.milepost.internal.trajectory.reading.ResultRules;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.tracks.Spacing;
import org.milepost.internal.work.Streams;

/**
 * The steps of a sharded grouping, in order. This object stays with the caller, and sees only counts and samples. No step
 * may refer to it, since steps travel.
 *
 * <ol>
 *   <li>Rows are judged where they lie ({@link Chunk}), which settles the scale of time ({@link Findings}).
 *   <li>Fixes go to their entity's shard, and are cleaned ({@link CleanShard}).
 *   <li>{@link Pieces} of tracks go to the cells of a {@link Tiling}, and are searched for contacts.
 *   <li>Contacts go to their pair's shard, and are fused ({@link Touches}).
 *   <li>Contacts and lives go to each {@link Slab} that they meet, between {@link RankBorders}.
 *   <li>For groups each slab is swept twice: for its {@link History}, and then with all that came before it.
 * </ol>
 */
public final class Pipeline implements AutoCloseable {
    private final List<Shards<?>> kept = new ArrayList<>();
    private final Map<String, Long> details = new TreeMap<>();
    private final Plan plan;
    private final Slab.Ranking ranking;
    private final Shards<List<Life>> lives;
    private final Shards<Slab> slabs;
    private @Nullable Shards<History> histories;
    private @Nullable Shards<List<Slab.Link>> pairs;

    /** Runs the first five steps. */
    public Pipeline(
            Shards<GivenFix> rows, CleaningRules cleaning, boolean geographic, GroupingRules rules, int fixesPerShard) {
        try {
            Shards<Chunk> chunks = keep(read(rows, cleaning, fixesPerShard));
            long[] rowsBefore = new long[chunks.count() + 1];
            Findings findings = new Findings(0);
            for (Findings chunk : chunks.map((shard, items) ->
                            Streams.of(items).map(Chunk::findings).iterator())
                    .collect()) {
                findings.addAll(chunk);
                rowsBefore[chunk.shard + 1] += chunk.rowCount;
            }
            Arrays.parallelPrefix(rowsBefore, Long::sum);
            TimeScale scale = findings.conclude(cleaning);
            findings.skipped.forEach((reason, count) -> details.put(reason.key, count));
            plan = new Plan(
                    cleaning, geographic, scale, rules.on(scale, Long.MAX_VALUE, Long.MAX_VALUE), fixesPerShard);

            Shards<CleanShard> clean =
                    keep(clean(chunks, rowsBefore, Tasks.shardsFor(findings.fixCount(), fixesPerShard), plan));
            List<CleanShard.Survey> surveys = clean.map(
                            (shard, items) -> Tasks.only(items.next().survey()))
                    .collect();
            chunks.release();
            refuseUnclean(surveys);
            Spacing spacing = new Spacing();
            for (CleanShard.Survey survey : surveys) {
                spacing.addAll(survey.spacing());
                survey.counts().forEach((key, count) -> details.merge(key, count, Long::sum));
            }

            Tiling tiling = new Tiling(
                    surveys.stream()
                            .flatMapToDouble(survey -> Arrays.stream(survey.sample()))
                            .toArray(),
                    spacing.median(),
                    plan);
            Shards<Touches> touches =
                    keep(search(clean, tiling, greatest(surveys, CleanShard.Survey::extent), plan.options()));
            lives = keep(clean.map((shard, items) -> Tasks.only(items.next().lives(shard))));

            double error =
                    Groupings.roundingError(plan.options(), spacing, greatest(surveys, CleanShard.Survey::largestTime));
            double resolution = Math.max(plan.options().resolution(), error);
            ranking = new Slab.Ranking(
                    RankBorders.of(touches, lives, resolution, plan.intervalsPerShard()), resolution, error);
            clean.release();
            slabs = slabs(lives, touches, ranking);
            details.put("timeSlabs", (long) tiling.borders.slabCount());
            details.put("cells", (long) tiling.cellCount());
            details.put("sweptSlabs", (long) slabs.count());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private <T> Shards<T> keep(Shards<T> shards) {
        Shards<T> stored = shards.keep();
        kept.add(stored);
        return stored;
    }

    /** A shard stops at its first refused row. */
    private static Shards<Chunk> read(Shards<GivenFix> rows, CleaningRules cleaning, int size) {
        return rows.map((shard, items) -> new Iterator<Chunk>() {
            private long row;
            private boolean refused;

            @Override
            public boolean hasNext() {
                return !refused && items.hasNext();
            }

            @Override
            public Chunk next() {
                Chunk chunk = Chunk.read(items, shard, row, size, cleaning);
                row += chunk.findings().rowCount;
                refused = chunk.findings().hasRefusal();
                return chunk;
            }
        });
    }

    private static Shards<CleanShard> clean(Shards<Chunk> chunks, long[] rowsBefore, int count, Plan plan) {
        return chunks.<EntityFixes>route(
                        count,
                        (shard, items) -> Streams.flatten(
                                        Streams.of(items),
                                        chunk -> EntityFixes.split(chunk, rowsBefore[shard], plan.scale(), count))
                                .iterator())
                .map((shard, batches) -> Tasks.only(Tasks.run(work -> CleanShard.of(shard, batches, plan, work))));
    }

    private static void refuseUnclean(List<CleanShard.Survey> surveys) {
        surveys.stream()
                .flatMap(survey -> Stream.ofNullable(survey.refusal()))
                .min(Comparator.comparing(CleanShard.Refusal::key, EntityKey.ORDER))
                .ifPresent(refusal -> {
                    throw new MilepostException(refusal.message());
                });
    }

    private static double greatest(List<CleanShard.Survey> surveys, ToDoubleFunction<CleanShard.Survey> value) {
        return surveys.stream().mapToDouble(value).max().orElseThrow();
    }

    private static Shards<Touches> search(
            Shards<CleanShard> clean, Tiling tiling, double extent, GroupingOptions options) {
        int count = tiling.cellCount();
        return clean.<Pieces>route(
                        count, (shard, items) -> Pieces.cut(shard, items.next().tracks(), tiling, extent))
                .<Touches>route(
                        count,
                        (cell, batches) -> Tasks.run(work -> Pieces.search(batches, options, extent, count, work)))
                .map((shard, batches) -> Tasks.only(
                        Tasks.run(work -> Touches.join(batches).fusedAndWidened(options.tolerance() / 2, work))));
    }

    private static Shards<Slab> slabs(Shards<List<Life>> lives, Shards<Touches> touches, Slab.Ranking ranking) {
        Borders borders = ranking.borders();
        return lives.<List<Life>>route(borders.slabCount(), (shard, items) -> {
                    Outbox<List<Life>> outbox = Outbox.ofLists();
                    items.next()
                            .forEach(life -> IntStream.rangeClosed(
                                            borders.slabOf(life.birth()), borders.slabOf(life.death()))
                                    .forEach(slab -> outbox.to(slab).add(life)));
                    return outbox.send();
                })
                .zip(
                        touches.<Touches>route(
                                borders.slabCount(),
                                (shard, items) -> items.next().toSlabs(borders)),
                        (slab, own, other) -> Tasks.only(new Slab(slab, Tasks.all(own), Touches.join(other), ranking)));
    }

    public TimeScale scale() {
        return plan.scale();
    }

    public Map<String, Long> details() {
        return Collections.unmodifiableMap(details);
    }

    public Shards<Found> groups(ResultRules rules) {
        GroupFilter filter = rules.on(plan.scale());
        GroupingOptions options = plan.options();
        if (slabs.count() == 1) {
            return slabs.map((slab, items) -> Tasks.run(
                            work -> items.next().groups(History.NONE, options, filter, work))
                    .iterator());
        }
        if (histories == null) {
            histories = History.atStarts(
                    slabs.map((slab, items) -> Tasks.only(Tasks.run(items.next()::history))), kept::add);
        }
        return slabs.zip(
                histories,
                (slab, items, before) -> Tasks.run(work -> items.next()
                                .groups(before.hasNext() ? before.next() : History.NONE, options, filter, work))
                        .iterator());
    }

    public Shards<Found> contacts(ResultRules rules) {
        GroupFilter filter = rules.on(plan.scale());
        double error = ranking.roundingError();
        return pairs().map((shard, items) -> Streams.flatten(Streams.of(items), List::iterator)
                .filter(link -> filter.minSize() <= 2 && filter.admits(link.end() - link.start(), error))
                .map(link ->
                        new Found(List.of(link.first().value(), link.second().value()), link.start(), link.end(), 1))
                .iterator());
    }

    public Shards<Found> companions(ResultRules rules) {
        return Parties.of(pairs(), lives, rules);
    }

    private Shards<List<Slab.Link>> pairs() {
        if (pairs == null) {
            pairs = Stitching.byPair(slabs);
        }
        return pairs;
    }

    @Override
    public void close() {
        kept.forEach(Shards::release);
        kept.clear();
    }
}

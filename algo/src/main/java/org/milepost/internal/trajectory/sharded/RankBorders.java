package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.api.engine.Shards;
import org.milepost.internal.trajectory.reeb.OpenRank;
import org.milepost.internal.work.Streams;

/**
 * Finds slabs for the sweep that each begin with a new rank, so that a slab's own {@link Moments} are those of the whole.
 *
 * <p>Whether a time opens a rank depends on the rank before it, and so possibly on all earlier times. The times are sorted in
 * provisional slabs, and each slab is ranked as if it were the first. Those that follow close on an open rank are ranked again
 * from it, until none changes. That is one round at the default resolution, and one for each slab at worst.
 */
final class RankBorders {
    /** Both rise, and the anchors are among the times. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sorted(double[] times, double[] anchors) implements Serializable {}

    /**
     * How a provisional slab was ranked.
     *
     * @param firstTime infinite if it has none, and likewise {@code firstOpening}
     */
    private record Ranked(OpenRank before, double firstTime, double firstOpening, OpenRank after)
            implements Serializable {
        boolean holdsAfter(OpenRank open) {
            return open.sameAs(before) || (open.isOver(firstTime) && before.isOver(firstTime));
        }
    }

    private RankBorders() {}

    static Borders of(Shards<Touches> touches, Shards<List<Life>> lives, double resolution, int intervalsPerShard) {
        Shards<double[]> events =
                touches.map((shard, items) -> Tasks.only(items.next().events()));
        Shards<double[]> anchors = lives.map((shard, items) -> Tasks.only(items.next().stream()
                .flatMapToDouble(life -> DoubleStream.of(life.birth(), life.death()))
                .toArray()));
        Borders provisional = quantiles(events, anchors, 2 * intervalsPerShard);
        if (provisional.slabCount() == 1) {
            return provisional;
        }
        Shards<Sorted> sorted = toSlabs(events, provisional)
                .zip(toSlabs(anchors, provisional), (slab, own, other) -> Tasks.only(sort(own, other)))
                .keep();
        try {
            return new Borders(settle(sorted, resolution).stream()
                    .mapToDouble(Ranked::firstOpening)
                    .filter(Double::isFinite)
                    .skip(1)
                    .map(time -> time + 0.0)
                    .toArray());
        } finally {
            sorted.release();
        }
    }

    private static Borders quantiles(Shards<double[]> events, Shards<double[]> anchors, int timesPerSlab) {
        int stride = Tasks.stride(timesPerSlab);
        Shards.Step<double[], double[]> sampling = (shard, items) -> {
            double[] times = items.next();
            return Tasks.only(Tasks.sample(times.length, stride, shard)
                    .mapToDouble(i -> times[i] + 0.0)
                    .toArray());
        };
        double[] sample = Stream.of(events, anchors)
                .flatMap(times -> times.map(sampling).collect().stream())
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        int slabs = Tasks.shardsFor(sample.length, timesPerSlab / stride);
        return new Borders(IntStream.range(1, slabs)
                .mapToDouble(slab -> sample[(int) ((long) slab * sample.length / slabs)])
                .distinct()
                .toArray());
    }

    private static Shards<double[]> toSlabs(Shards<double[]> times, Borders borders) {
        return times.route(borders.slabCount(), (shard, items) -> {
            Outbox<DoubleArrayList> outbox = new Outbox<>(DoubleArrayList::new);
            Arrays.stream(items.next())
                    .forEach(time -> outbox.to(borders.slabOf(time)).add(time));
            return outbox.send(DoubleArrayList::toDoubleArray);
        });
    }

    private static Sorted sort(Iterator<double[]> events, Iterator<double[]> anchorBatches) {
        double[] anchors = Streams.of(anchorBatches)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        return new Sorted(
                DoubleStream.concat(Streams.of(events).flatMapToDouble(Arrays::stream), Arrays.stream(anchors))
                        .sorted()
                        .toArray(),
                anchors);
    }

    private static List<Ranked> settle(Shards<Sorted> sorted, double resolution) {
        OpenRank[] before = new OpenRank[sorted.count()];
        Arrays.fill(before, new OpenRank(resolution));
        while (true) {
            OpenRank[] assumed = before.clone();
            List<Ranked> ranked = sorted.map((slab, items) -> Tasks.only(rank(items.next(), assumed[slab])))
                    .collect();
            boolean settled = true;
            OpenRank open = new OpenRank(resolution);
            for (int slab = 0; slab < before.length; slab++) {
                if (Double.isFinite(ranked.get(slab).firstTime)) {
                    settled &= ranked.get(slab).holdsAfter(open);
                    before[slab] = open;
                    open = ranked.get(slab).after;
                }
            }
            if (settled) {
                return ranked;
            }
        }
    }

    private static Ranked rank(Sorted slab, OpenRank before) {
        OpenRank open = new OpenRank(before);
        double firstOpening = Double.POSITIVE_INFINITY;
        int anchor = 0;
        for (double time : slab.times) {
            boolean isAnchor = false;
            for (; anchor < slab.anchors.length && slab.anchors[anchor] == time; anchor++) {
                isAnchor = true;
            }
            if (open.opensAt(time, isAnchor)) {
                firstOpening = Math.min(firstOpening, time);
            }
        }
        return new Ranked(
                before, slab.times.length == 0 ? Double.POSITIVE_INFINITY : slab.times[0], firstOpening, open);
    }
}

package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.api.engine.Shards.Parcel;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.TrackParts;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * The parts of some lives that one cell needs. Each runs from a real fix at or before the slab's start to one at or after its
 * end. A contact is solved between consecutive fixes, so its times come out as they would on whole tracks, to the bit, and
 * its parts from two slabs touch.
 */
@SuppressWarnings("ArrayRecordComponent")
record Pieces(Tracks tracks, long[] lifeIds, double[] births, double[] deaths) implements Serializable {
    private record Chosen(IntArrayList lives, IntArrayList ranges) {}

    static Iterator<Parcel<Pieces>> cut(int shard, Tracks tracks, Tiling tiling, double extent) {
        Outbox<Chosen> outbox = new Outbox<>(() -> new Chosen(new IntArrayList(), new IntArrayList()));
        Borders borders = tiling.borders;
        IntStream.range(0, tracks.lifeCount()).forEach(life -> {
            for (int slab = borders.slabOf(tracks.birth(life)), lastSlab = borders.slabOf(tracks.death(life));
                    slab <= lastSlab;
                    slab++) {
                int first = tracks.fixAt(life, borders.start(slab));
                int before = tracks.fixAt(life, borders.end(slab));
                int last =
                        Math.min(tracks.lastFix(life), tracks.time(before) < borders.end(slab) ? before + 1 : before);
                tiling.forEachCell(slab, tracks, first, last, extent, cell -> {
                    Chosen chosen = outbox.to(cell);
                    chosen.lives.add(life);
                    chosen.ranges.add(first);
                    chosen.ranges.add(last);
                });
            }
        });
        return outbox.send(chosen -> new Pieces(
                Tasks.run(work -> TrackParts.cut(tracks, chosen.ranges, work)),
                chosen.lives
                        .intStream()
                        .mapToLong(life -> IntPairs.of(shard, life))
                        .toArray(),
                chosen.lives.intStream().mapToDouble(tracks::birth).toArray(),
                chosen.lives.intStream().mapToDouble(tracks::death).toArray()));
    }

    /** Finds the contacts of a cell, and sends each to the shard of its pair. */
    static Iterator<Parcel<Touches>> search(
            Iterator<Pieces> batches, GroupingOptions options, double extent, int shardCount, Work work) {
        Outbox<Touches.Builder> outbox = new Outbox<>(Touches.Builder::new);
        if (batches.hasNext()) {
            Pieces all = join(Streams.of(batches).toList(), extent, work);
            ContactList found = Groupings.findContacts(all.tracks, options, work);
            for (int i = 0; i < found.size(); i++) {
                int a = found.first(i);
                int b = found.second(i);
                long first = Math.min(all.lifeIds[a], all.lifeIds[b]);
                long second = Math.max(all.lifeIds[a], all.lifeIds[b]);
                outbox.to(Tasks.shardOf(first, second, shardCount))
                        .add(
                                first,
                                second,
                                found.start(i),
                                found.end(i),
                                Math.max(all.births[a], all.births[b]),
                                Math.min(all.deaths[a], all.deaths[b]));
            }
        }
        return outbox.send(Touches.Builder::build);
    }

    private static Pieces join(List<Pieces> batches, double extent, Work work) {
        return new Pieces(
                TrackParts.join(batches.stream().map(Pieces::tracks).toList(), extent, work),
                batches.stream()
                        .flatMapToLong(batch -> Arrays.stream(batch.lifeIds))
                        .toArray(),
                batches.stream()
                        .flatMapToDouble(batch -> Arrays.stream(batch.births))
                        .toArray(),
                batches.stream()
                        .flatMapToDouble(batch -> Arrays.stream(batch.deaths))
                        .toArray());
    }
}

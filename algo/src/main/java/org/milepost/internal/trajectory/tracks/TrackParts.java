package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.work.Work;

/** Cuts pieces out of tracks, and puts pieces together. Each piece is an entity with one life. */
public final class TrackParts {
    private TrackParts() {}

    /** {@code ranges} has the first and the last fix of each piece. */
    public static Tracks cut(Tracks tracks, IntList ranges, Work work) {
        long fixes = IntStream.range(0, ranges.size() / 2)
                .mapToLong(i -> ranges.getInt(2 * i + 1) + 1L - ranges.getInt(2 * i))
                .sum();
        Tracks.Writer writer = new Tracks.Writer(fixes, tracks.isGeographic(), !tracks.isFlat(), work);
        for (int piece = 0; piece < ranges.size() / 2; piece++) {
            writer.startLife(piece);
            writer.add(tracks, ranges.getInt(2 * piece), ranges.getInt(2 * piece + 1) + 1);
        }
        return writer.finish(ranges.size() / 2);
    }

    /** {@code extent} is that of all the tracks that they come from. There must be a part. */
    public static Tracks join(List<Tracks> parts, double extent, Work work) {
        long fixes = parts.stream().mapToLong(Tracks::fixCount).sum();
        Tracks.Writer writer = new Tracks.Writer(
                fixes, parts.get(0).isGeographic(), !parts.stream().allMatch(Tracks::isFlat), work);
        writer.include(extent);
        int pieces = 0;
        for (Tracks part : parts) {
            for (int life = 0; life < part.lifeCount(); life++) {
                writer.startLife(pieces++);
                writer.add(part, part.firstFix(life), part.lastFix(life) + 1);
            }
        }
        return writer.finish(pieces);
    }
}

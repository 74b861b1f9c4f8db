package org.milepost.internal.oracle.portable;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Function;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.WeightProfile;

/**
 * A node's distances to its hubs, or from them, by ascending hub. It is the body of a {@link LabelKind#HUB_DISTANCES}
 * label. Hubs are stored as runs of consecutive numbers, since the nodes of a separator are numbered so.
 */
public final class HubList {
    private static final int SYMMETRIC = 1;
    private static final int WHOLE_UNITS = 2;
    private static final int FLAG_BITS = 2;

    private final LongArrayList hubs = new LongArrayList();
    private final DoubleArrayList units = new DoubleArrayList();

    /** Leaves out a hub at an infinite distance. */
    public void add(int hub, double distanceInUnits) {
        if (distanceInUnits < Double.POSITIVE_INFINITY) {
            hubs.add(hub);
            units.add(distanceInUnits);
        }
    }

    /** {@code lists} is not asked for the incoming list if the weights are symmetric. */
    public static byte[] toLabel(
            LabelKind kind, long build, WeightProfile profile, Function<Direction, HubList> lists) {
        LabelWriter out = new LabelWriter(kind, build);
        out.count(Math.round(Math.log10(profile.scale())) << FLAG_BITS
                | (profile.symmetric() ? SYMMETRIC : 0)
                | (profile.fitsInt() ? WHOLE_UNITS : 0));
        lists.apply(Direction.OUTGOING).write(out, profile.fitsInt());
        if (!profile.symmetric()) {
            lists.apply(Direction.INCOMING).write(out, profile.fitsInt());
        }
        return out.finish();
    }

    private void write(LabelWriter out, boolean whole) {
        out.count(hubs.size());
        for (int from = 0, to = 1; from < hubs.size(); from = to++) {
            while (to < hubs.size() && hubs.getLong(to) == hubs.getLong(to - 1) + 1) {
                to++;
            }
            // The low bit says whether a length follows, so that a lone hub costs no more than its gap.
            out.count((hubs.getLong(from) - (from == 0 ? 0 : hubs.getLong(from - 1))) << 1 | (to - from > 1 ? 1 : 0));
            if (to - from > 1) {
                out.count(to - from);
            }
            for (int i = from; i < to; i++) {
                if (whole) {
                    out.count((long) units.getDouble(i));
                } else {
                    out.real(units.getDouble(i));
                }
            }
        }
    }

    private static HubList read(LabelReader in, boolean whole) {
        HubList list = new HubList();
        long hub = 0;
        for (int size = in.length(); list.hubs.size() < size; hub--) {
            long gap = in.count();
            hub += gap >>> 1;
            for (int run = (gap & 1) == 0 ? 1 : in.length(); run > 0; run--) {
                list.hubs.add(hub++);
                list.units.add(whole ? (double) in.count() : in.real());
            }
        }
        return list;
    }

    /**
     * The distance between the nodes of two labels; infinite if they share no hub. Each may have units of its own, since
     * releases differ in which graphs they give whole ones.
     */
    public static double distance(LabelReader source, LabelReader target) {
        long sourceFlags = source.count();
        long targetFlags = target.count();
        double sourceScale = scale(sourceFlags, source);
        double targetScale = scale(targetFlags, target);
        if ((sourceFlags & SYMMETRIC) != (targetFlags & SYMMETRIC)) {
            throw target.invalid("is malformed");
        }
        HubList out = read(source, (sourceFlags & WHOLE_UNITS) != 0);
        HubList in = read(target, (targetFlags & WHOLE_UNITS) != 0);
        if ((targetFlags & SYMMETRIC) == 0) {
            in = read(target, (targetFlags & WHOLE_UNITS) != 0);
        }
        double scale = Math.max(sourceScale, targetScale);
        double outFactor = scale / sourceScale;
        double inFactor = scale / targetScale;
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0, j = 0; i < out.hubs.size() && j < in.hubs.size(); ) {
            int order = Long.compare(out.hubs.getLong(i), in.hubs.getLong(j));
            if (order == 0) {
                best = Math.min(best, out.units.getDouble(i) * outFactor + in.units.getDouble(j) * inFactor);
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return best / scale;
    }

    private static double scale(long flags, LabelReader label) {
        if (flags >> FLAG_BITS > 9) {
            throw label.invalid("is malformed");
        }
        return Math.pow(10, (double) (flags >> FLAG_BITS));
    }
}

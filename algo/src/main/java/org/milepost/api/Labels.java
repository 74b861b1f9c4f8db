package org.milepost.api;

import org.milepost.MilepostException;
import org.milepost.internal.oracle.portable.ConnectionList;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.oracle.portable.LabelReader;

/**
 * Answers from two labels alone, as {@code milepost.label} returns them. It holds no state and is thread-safe, so it can
 * be called from a Spark function. Each method throws a {@link MilepostException} if a label is damaged or the two come
 * from different builds.
 */
public final class Labels {
    private Labels() {}

    /** The distance from the first label's node to the second's; {@link Double#POSITIVE_INFINITY} if unreachable. */
    public static double distance(byte[] source, byte[] target) {
        LabelReader from = new LabelReader(source, "first");
        LabelReader to = new LabelReader(target, "second");
        return switch (from.commonKind(to)) {
            case HUB_DISTANCES -> HubList.distance(from, to);
            case PATH_DISTANCES -> ConnectionList.distance(from, to);
            case HUB_REACHABILITY, PATH_REACHABILITY ->
                throw new MilepostException(
                        "These labels come from a reachability oracle and hold no distances. Write them from a distance oracle.");
        };
    }

    /** Whether there is a path from the first label's node to the second's. */
    public static boolean reachable(byte[] source, byte[] target) {
        LabelReader from = new LabelReader(source, "first");
        LabelReader to = new LabelReader(target, "second");
        return switch (from.commonKind(to)) {
            case HUB_DISTANCES, HUB_REACHABILITY -> HubList.distance(from, to) < Double.POSITIVE_INFINITY;
            case PATH_DISTANCES -> ConnectionList.distance(from, to) < Double.POSITIVE_INFINITY;
            case PATH_REACHABILITY -> ConnectionList.reachable(from, to);
        };
    }
}

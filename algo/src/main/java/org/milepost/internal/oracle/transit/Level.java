package org.milepost.internal.oracle.transit;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * One suitable set: each node's access to it, and the distances between its members. The top level has them all. A lower
 * one has only those that are too near for the level above.
 *
 * @param radius the level answers for pairs more hops apart than this; negative if it answers for all
 * @param table a row for each member; at the top it lists no members, as it has all in order
 */
@SuppressWarnings("ArrayRecordComponent")
record Level(int radius, Row[] toMembers, Row[] fromMembers, Row[] table) {
    /** False if a partial cover left either end with a way out that passes no member. */
    boolean covers(int source, int target) {
        return !toMembers[source].isUncovered() && !fromMembers[target].isUncovered();
    }

    /** NaN if the pair is so far apart that it needs the level above. */
    double distance(int source, int target) {
        Row on = toMembers[source];
        Row off = fromMembers[target];
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < on.members().length; i++) {
            Row across = table[on.members()[i]];
            for (int j = 0; j < off.members().length; j++) {
                int at = across.members().length == 0
                        ? off.members()[j]
                        : Arrays.binarySearch(across.members(), off.members()[j]);
                if (at < 0) {
                    return Double.NaN;
                }
                best = Math.min(best, on.distances()[i] + across.distances()[at] + off.distances()[j]);
            }
        }
        return best;
    }

    long sizeInBytes() {
        return Stream.of(toMembers, fromMembers, table)
                .distinct()
                .flatMap(Arrays::stream)
                .mapToLong(Row::sizeInBytes)
                .sum();
    }
}

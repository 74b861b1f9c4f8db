package org.milepost.internal.trajectory.groups;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.milepost.internal.trajectory.reeb.IntervalIndex;
import org.milepost.internal.trajectory.tracks.Numbering;
import org.milepost.internal.work.Work;

/**
 * The part of an era that still holds: all that ends by the time at which the next one takes over.
 *
 * @param lastRank the era's last rank up to {@code until}
 * @param eventOffset turns the era's vertices into the ids of events
 */
record Span(Era era, double until, int lastRank, int eventOffset, int eventCount, int contactCount, int groupCount) {
    static Span of(Era era, double until, int firstEventId) {
        int lastRank = era.moments.rank(until);
        int madeUp = era.reeb.vertexRanks.endedBy(era.cutRank);
        return new Span(
                era,
                until,
                lastRank,
                firstEventId - madeUp,
                era.reeb.vertexRanks.endedBy(lastRank) - madeUp,
                era.links.ranks.endedBy(lastRank) - era.links.ranks.endedBy(era.cutRank),
                era.groups.ranks.endedBy(lastRank) - era.groups.ranks.endedBy(era.cutRank));
    }

    IntStream select(
            IntervalIndex ranks, GroupFilter filter, Numbering current, IntFunction<IntStream> ofLife, Work work) {
        int member = filter.member() == GroupFilter.ANYONE ? -1 : era.numbering.numberOf(filter.member(), current);
        return era.select(ranks, filter, member, ofLife)
                .peek(work::tick)
                .filter(interval -> ranks.end(interval) <= lastRank);
    }
}

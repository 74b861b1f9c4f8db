package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.trajectory.reeb.IntervalIndex;
import org.milepost.internal.trajectory.reeb.LabelHistory;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.reeb.ReebGraph;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.Numbering;

/**
 * What one sweep found, from a cut in time onwards. Whatever was going on at the cut is part of it, from its real start. All is in
 * the era's own ranks and lives. Immutable.
 */
final class Era {
    /** It tells of what ends after this time. */
    final double cut;

    final int cutRank;
    final Numbering numbering;
    final Lives lives;
    final Moments moments;
    final Links links;
    final MemberSets sets;
    final MaximalGroups groups;
    final ReebGraph reeb;
    private final LabelHistory history;

    /** The components at the cut, by their first life. Made when a stretch of an earlier era is first followed into this one. */
    private volatile @Nullable Int2IntMap lifeToCarriedEdge;

    Era(double cut, Numbering numbering, Lives lives, Moments moments, Links links, Sweep.Result swept) {
        this.cut = cut;
        this.numbering = numbering;
        this.lives = lives;
        this.moments = moments;
        this.links = links;
        cutRank = moments.rank(cut);
        sets = swept.sets();
        groups = swept.groups();
        reeb = swept.reeb();
        history = swept.history();
    }

    /** The intervals in the filter's range of time; with a member, from its own index. */
    IntStream select(IntervalIndex ranks, GroupFilter filter, int member, IntFunction<IntStream> ofLife) {
        int from = Math.max(cutRank + 1, (moments.moment(filter.from()) + 1) >> 1);
        int to = moments.moment(filter.to()) >> 1;
        if (filter.member() == GroupFilter.ANYONE) {
            return ranks.meeting(from, to);
        }
        // Collected here, because an iterator over flatMap would buffer each life's whole stream of rows.
        int[] own = (member < 0 ? IntStream.empty() : lives.of(member))
                .filter(life -> moments.rank(lives.birth(life)) <= to && moments.rank(lives.death(life)) >= from)
                .flatMap(ofLife)
                .toArray();
        return Arrays.stream(own).filter(interval -> ranks.meets(interval, from, to));
    }

    boolean lasts(IntervalIndex ranks, int interval, GroupFilter filter) {
        return filter.admits(end(ranks, interval) - start(ranks, interval), moments.roundingError());
    }

    double start(IntervalIndex ranks, int interval) {
        return moments.time(ranks.start(interval));
    }

    double end(IntervalIndex ranks, int interval) {
        return moments.time(ranks.end(interval));
    }

    /** Equal for two entities that are together at a moment. The entity may be -1, for one that this era does not know. */
    int label(int entity, int moment) {
        int life = (moment < 0 || entity < 0) ? -1 : lives.latest(entity, moments.time(moment / 2));
        return life < 0 ? LabelHistory.ABSENT : history.label(life, moment);
    }

    /** The edge of the Reeb graph for the component that has this first member at the cut. */
    int carriedEdge(int entity) {
        Int2IntMap known = lifeToCarriedEdge;
        if (known == null) {
            Int2IntMap edges = new Int2IntOpenHashMap();
            reeb.edgeMoments
                    .meeting(2 * cutRank + 1, 2 * cutRank + 1)
                    .forEach(edge -> edges.put(sets.lives(reeb.set(edge))[0], edge));
            known = edges;
            lifeToCarriedEdge = known;
        }
        return known.get(lives.latest(entity, cut));
    }

    long sizeInBytes() {
        return lives.sizeInBytes()
                + moments.sizeInBytes()
                + links.sizeInBytes()
                + sets.sizeInBytes()
                + groups.sizeInBytes()
                + reeb.sizeInBytes()
                + history.sizeInBytes();
    }
}

package org.milepost.internal.trajectory.groups;

import java.util.List;
import java.util.stream.Stream;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.Numbering;
import org.milepost.internal.work.Work;

/** The sweep of a slab of time: what comes after {@code cut}, up to and including {@code until}. Each life is an entity. */
public final class SlabSweep {
    private final Span span;
    private final Work work;

    public SlabSweep(double cut, double until, Lives lives, Moments moments, Links links, Work work) {
        this.work = work;
        Sweep.Result swept = Sweep.run(lives, moments, links, Long.MAX_VALUE, work);
        span = Span.of(new Era(cut, Numbering.identity(lives.count()), lives, moments, links, swept), until, 0);
    }

    /** Those that end in the slab. */
    public Stream<Grouping.Group> groups(GroupingOptions options, GroupFilter filter) {
        return new Grouping(List.of(span), options, null).groups(filter, work);
    }

    /** Of the components that outlast the slab. */
    public void forEachJoin(Joins.Sink sink) {
        Joins.forEach(span.era(), span.lastRank(), work, sink);
    }
}

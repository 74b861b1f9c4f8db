package org.milepost.internal.trajectory.sharded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.milepost.api.engine.Shards;

/** Joins the parts of contacts that cross the borders of slabs. */
final class Stitching {
    private Stitching() {}

    /** All contacts of a pair of entities end up in one shard, as one list in order of time. */
    static Shards<List<Slab.Link>> byPair(Shards<Slab> slabs) {
        int count = slabs.count();
        return slabs.<List<Slab.Link>>route(count, (number, items) -> {
                    Outbox<List<Slab.Link>> outbox = Outbox.ofLists();
                    Tasks.run(items.next()::links)
                            .filter(link -> Double.isFinite(link.start()) || Double.isFinite(link.end()))
                            .forEach(link -> outbox.to(Tasks.shardOf(
                                            link.first().id(), link.second().id(), count))
                                    .add(link));
                    return outbox.send();
                })
                .map((shard, batches) -> stitch(Tasks.all(batches)).iterator());
    }

    private static List<List<Slab.Link>> stitch(List<Slab.Link> parts) {
        parts.sort(Comparator.<Slab.Link>comparingLong(part -> part.first().id())
                .thenComparingLong(part -> part.second().id())
                .thenComparingDouble(part -> Double.isFinite(part.start()) ? part.start() : part.end()));
        List<List<Slab.Link>> pairs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Slab.Link part = parts.get(i);
            if (i == 0
                    || part.first().id() != parts.get(i - 1).first().id()
                    || part.second().id() != parts.get(i - 1).second().id()) {
                pairs.add(new ArrayList<>());
            }
            pairs.get(pairs.size() - 1)
                    .add(
                            Double.isFinite(part.end())
                                    ? part
                                    : new Slab.Link(
                                            part.first(),
                                            part.second(),
                                            part.start(),
                                            parts.get(++i).end()));
        }
        return pairs;
    }
}

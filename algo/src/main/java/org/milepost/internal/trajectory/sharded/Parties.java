package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.milepost.api.engine.Shards;
import org.milepost.api.engine.Shards.Parcel;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.companions.Companions;
import org.milepost.internal.trajectory.companions.Tally;
import org.milepost.internal.trajectory.reading.ResultRules;
import org.milepost.internal.work.Streams;

/**
 * The {@link Companions} of sharded contacts, by the filtering of Lattanzi, Moseley, Suri and Vassilvitskii (2011). Each shard
 * reduces its pairs to a maximum spanning forest, and forests are merged a few at a time. The last holds one pair for each
 * entity that has a companion, and must fit one task.
 */
final class Parties {
    private static final int FORESTS_PER_MERGE = 4;

    /** A pair of companions. Its period also covers the pairs that it has made needless. */
    private record Bond(Mover first, Mover second, double share, double start, double end) implements Serializable {}

    private Parties() {}

    static Shards<Found> of(Shards<List<Slab.Link>> pairs, Shards<List<Life>> lives, ResultRules rules) {
        Shards<List<Bond>> forests = pairs.map((shard, items) -> Tasks.only(forest(Streams.of(items)
                .map(Parties::bond)
                .filter(bond -> Companions.reaches(bond.share, rules.minShare()))
                .toList())));
        while (forests.count() > 1) {
            forests = forests.<List<Bond>>route(
                            Tasks.shardsFor(forests.count(), FORESTS_PER_MERGE),
                            (shard, items) -> Tasks.only(new Parcel<>(shard / FORESTS_PER_MERGE, items.next())))
                    .map((shard, items) -> Tasks.only(forest(Tasks.all(items))));
        }
        // Each party goes to the shards of its members, which then know who is alone. That of its first member reports
        // it.
        Shards<List<List<Bond>>> atHomes = forests.route(lives.count(), (shard, items) -> {
            Outbox<List<List<Bond>>> outbox = Outbox.ofLists();
            for (List<Bond> party : parties(items.next())) {
                members(party)
                        .mapToInt(Parties::home)
                        .limit(rules.minSize() > 1 ? 1 : Long.MAX_VALUE)
                        .distinct()
                        .forEach(home -> outbox.to(home).add(party));
            }
            return outbox.send();
        });
        return atHomes.zip(lives, (shard, batches, own) -> {
            List<List<Bond>> parties = Tasks.all(batches);
            Stream<Found> led = parties.stream()
                    .filter(party -> party.size() + 1 >= rules.minSize() && home(party.get(0).first) == shard)
                    .map(Parties::found);
            return (rules.minSize() > 1 ? led : Stream.concat(led, loners(own.next(), parties))).iterator();
        });
    }

    private static int home(Mover mover) {
        return IntPairs.major(mover.id());
    }

    private static Bond bond(List<Slab.Link> contacts) {
        Tally tally = new Tally();
        contacts.forEach(contact -> tally.add(contact.start(), contact.end()));
        Mover first = contacts.get(0).first();
        Mover second = contacts.get(0).second();
        return new Bond(first, second, tally.shareOf(first.presence(), second.presence()), tally.start(), tally.end());
    }

    /** Kruskal's, with ties by id so that a second run gives the same. */
    private static List<Bond> forest(List<Bond> bonds) {
        long[] ids = ids(bonds);
        DisjointSets sets = new DisjointSets(ids.length);
        int[] moverToKept = new int[ids.length];
        List<Bond> kept = new ArrayList<>();
        Comparator<Bond> strongestFirst = Comparator.<Bond>comparingDouble(bond -> -bond.share)
                .thenComparingLong(bond -> bond.first.id())
                .thenComparingLong(bond -> bond.second.id());
        bonds.stream().sorted(strongestFirst).forEachOrdered(bond -> {
            int a = Arrays.binarySearch(ids, bond.first.id());
            int b = Arrays.binarySearch(ids, bond.second.id());
            if (sets.unite(a, b)) {
                moverToKept[a] = kept.size();
                moverToKept[b] = kept.size();
                kept.add(bond);
            } else {
                Bond near = kept.get(moverToKept[a]);
                kept.set(
                        moverToKept[a],
                        new Bond(
                                near.first,
                                near.second,
                                near.share,
                                Math.min(near.start, bond.start),
                                Math.max(near.end, bond.end)));
            }
        });
        return kept;
    }

    private static long[] ids(List<Bond> bonds) {
        return members(bonds).mapToLong(Mover::id).sorted().toArray();
    }

    private static Stream<Mover> members(List<Bond> bonds) {
        LongSet seen = new LongOpenHashSet();
        return bonds.stream()
                .flatMap(bond -> Stream.of(bond.first, bond.second))
                .filter(mover -> seen.add(mover.id()));
    }

    private static Collection<List<Bond>> parties(List<Bond> forest) {
        long[] ids = ids(forest);
        DisjointSets sets = new DisjointSets(ids.length);
        forest.forEach(bond ->
                sets.unite(Arrays.binarySearch(ids, bond.first.id()), Arrays.binarySearch(ids, bond.second.id())));
        return forest.stream()
                .collect(Collectors.groupingBy(bond -> sets.find(Arrays.binarySearch(ids, bond.first.id()))))
                .values();
    }

    private static Found found(List<Bond> party) {
        return new Found(
                members(party).sorted(Mover.ORDER).map(Mover::value).toList(),
                party.stream().mapToDouble(Bond::start).min().orElseThrow(),
                party.stream().mapToDouble(Bond::end).max().orElseThrow(),
                party.stream().mapToDouble(Bond::share).min().orElseThrow());
    }

    private static Stream<Found> loners(List<Life> lives, List<List<Bond>> parties) {
        LongSet accounted =
                LongOpenHashSet.toSet(parties.stream().flatMap(Parties::members).mapToLong(Mover::id));
        return lives.stream()
                .map(Life::mover)
                .filter(mover -> accounted.add(mover.id()))
                .map(mover -> new Found(
                        List.of(mover.value()),
                        mover.presence().start(),
                        mover.presence().end(),
                        1));
    }
}

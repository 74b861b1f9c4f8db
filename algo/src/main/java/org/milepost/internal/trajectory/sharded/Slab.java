package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.SlabSweep;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * The lives and contacts that meet one slab of time. What began before the slab begins at the <em>cut</em>, just before its
 * start, and what outlasts it never ends.
 */
final class Slab {
    /** A contact after ranking. An end that lies outside the slab is infinite. */
    record Link(Mover first, Mover second, double start, double end) implements Serializable {}

    /** How times are ranked. */
    record Ranking(Borders borders, double resolution, double roundingError) implements Serializable {}

    private record Ranked(Lives lives, Moments moments, Links links) {}

    private final List<Life> lives;
    private final Long2IntOpenHashMap idToLife = new Long2IntOpenHashMap();
    private final Touches touches;
    private final Ranking ranking;
    private final double cut;
    private final double until;

    Slab(int number, List<Life> lives, Touches touches, Ranking ranking) {
        this.lives = lives.stream().sorted(Life.ORDER).toList();
        this.touches = touches;
        this.ranking = ranking;
        cut = Math.nextDown(ranking.borders.start(number));
        until = Math.nextDown(ranking.borders.end(number));
        this.lives.forEach(life -> idToLife.put(life.id(), idToLife.size()));
    }

    /** What this slab alone shows at its end. */
    History history(Work work) {
        History.Builder joins = new History.Builder();
        sweep(History.NONE, work)
                .forEachJoin((a, b, since) ->
                        joins.add(lives.get(a).id(), lives.get(b).id(), since <= cut ? History.EARLIER : since));
        return joins.build();
    }

    /** Those that end in this slab, given the whole history at its start. */
    Stream<Found> groups(History history, GroupingOptions options, GroupFilter filter, Work work) {
        return sweep(history, work)
                .groups(options, filter)
                .map(group -> new Found(
                        Arrays.stream(group.members())
                                .mapToObj(life -> lives.get(life).mover().value())
                                .toList(),
                        group.start(),
                        group.end(),
                        1));
    }

    Stream<Link> links(Work work) {
        Ranked ranked = rank(History.NONE, work);
        Links links = ranked.links;
        return IntStream.range(0, links.count()).mapToObj(link -> {
            double start = ranked.moments.time(links.ranks.start(link));
            return new Link(
                    lives.get(links.first(link)).mover(),
                    lives.get(links.second(link)).mover(),
                    start <= cut ? Double.NEGATIVE_INFINITY : start,
                    ranked.moments.time(links.ranks.end(link)));
        });
    }

    private SlabSweep sweep(History history, Work work) {
        Ranked ranked = rank(history, work);
        return new SlabSweep(cut, until, ranked.lives, ranked.moments, ranked.links, work);
    }

    /** The history goes in as made-up contacts that end at the cut, from which the sweep rebuilds its state. */
    private Ranked rank(History history, Work work) {
        double[] births = lives.stream().mapToDouble(Life::birth).toArray();
        Lives clipped = new Lives(
                births,
                lives.stream().mapToDouble(life -> unlessLater(life.death())).toArray());
        long[] pairs = new long[touches.size()];
        Arrays.setAll(pairs, i -> pair(touches.first(i), touches.second(i)));
        ContactList contacts = new ContactList(work);
        for (int i : Sorting.indexes(
                pairs.length,
                (a, b) -> pairs[a] != pairs[b]
                        ? Long.compare(pairs[a], pairs[b])
                        : Double.compare(touches.start(a), touches.start(b)),
                work)) {
            contacts.add(
                    IntPairs.major(pairs[i]),
                    IntPairs.minor(pairs[i]),
                    Math.max(cut, touches.start(i)),
                    unlessLater(touches.end(i)));
        }
        for (int join = 0; join < history.size(); join++) {
            long pair = pair(history.lives()[2 * join], history.lives()[2 * join + 1]);
            contacts.add(IntPairs.major(pair), IntPairs.minor(pair), history.since()[join], cut);
        }
        double[] past = Stream.of(births, history.since(), new double[] {cut})
                .flatMapToDouble(Arrays::stream)
                .filter(time -> time <= cut && Double.isFinite(time))
                .sorted()
                .distinct()
                .toArray();
        Moments moments = new Moments(clipped, contacts, past, ranking.resolution, ranking.roundingError, work);
        Links links = new Links(contacts, pairs.length, moments, births.length, work);
        contacts.discard();
        return new Ranked(clipped, moments, links);
    }

    private long pair(long first, long second) {
        return IntPairs.unordered(idToLife.get(first), idToLife.get(second));
    }

    private double unlessLater(double time) {
        return time > until ? Double.POSITIVE_INFINITY : time;
    }
}

package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Completes a {@link Prefix} in the best way, by A* with an oracle's distances as its potential (Strasser and Zeitz, 2021).
 *
 * <p>Where nothing is in the way the potential is exact, and the search walks straight. It spreads only round obstacles,
 * as far as the detour is long. Potentials are kept for the next search. At worst it is Dijkstra's search, plus one question
 * to the oracle for each node.
 *
 * <p>If the best way takes too many hops, it searches again with several labels for each place: a longer one is kept if it
 * has fewer hops. That can take as many times longer as there are hops allowed. Serves one thread.
 */
final class StepSearch {
    private static final int BYTES_PER_PLACE = 48;
    private static final int BYTES_PER_LABEL = 32;

    /** A search that has gone on this long may be flooding, and from then on looks backwards too, at a slower pace. */
    private static final int PATIENCE = 512;

    private static final int EXPANSIONS_PER_BACKWARD_STEP = 4;

    private final Itinerary itinerary;
    private final LowerBounds lengths;
    private final int maxHops;
    private final Work work;
    private final PlaceTable<Visit> visits;
    private final Growth visitGrowth;
    private final Growth labelGrowth;
    private @Nullable LowerBounds hopBounds;
    private int visitCount;
    private int runs;
    private long expansions;

    /** What is known of a place. All but the potential belongs to one run. */
    private static final class Visit {
        final long place;
        final double potential;
        int run;
        double walked;
        int hops;
        int settledHops;

        Visit(long place, double potential) {
            this.place = place;
            this.potential = potential;
        }
    }

    /** Of equal labels the one nearest the end comes first, so that a search does not spread over equal paths. */
    private record Label(
            double key,
            double walked,
            int hops,
            Visit visit,
            int step,
            @Nullable Label parent) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return key != other.key ? Double.compare(key, other.key) : Double.compare(other.walked, walked);
        }
    }

    /**
     * How a search ended.
     *
     * @param walk null if it stopped early, or if there is none
     * @param atLeast what any completion costs; infinite if there is none
     */
    record Outcome(@Nullable Walk walk, double atLeast) {}

    StepSearch(Itinerary itinerary, LowerBounds lengths, int maxHops, Work work) {
        this.itinerary = itinerary;
        this.lengths = lengths;
        this.maxHops = maxHops;
        this.work = work;
        visits = new PlaceTable<>(itinerary, work);
        visitGrowth = new Growth(work, BYTES_PER_PLACE, "the search for a route");
        labelGrowth = new Growth(work, BYTES_PER_LABEL, "the search for a route");
    }

    /** A lower bound on the way from a place to the end. */
    double potential(long place) {
        return visit(place).potential;
    }

    private Visit visit(long place) {
        Visit visit = visits.get(place);
        if (visit == null) {
            visitGrowth.ensure(++visitCount);
            visit = new Visit(place, lengths.at(place));
            visits.put(place, visit);
        }
        return visit;
    }

    /** The labels that all searches so far have settled. */
    long expansions() {
        return expansions;
    }

    /** Gives up beyond a length. */
    Outcome complete(Prefix prefix, double limit) {
        return complete(prefix, itinerary::weight, limit, Long.MAX_VALUE);
    }

    /** No step may cost less than it weighs. It also gives up once {@link #expansions} reaches {@code lastExpansion}. */
    Outcome complete(Prefix prefix, IntToDoubleFunction stepCost, double limit, long lastExpansion) {
        Outcome free = new Run(prefix, stepCost, null).until(limit, lastExpansion);
        return free.walk == null || free.walk.hops() <= maxHops
                ? free
                : new Run(prefix, stepCost, hopBounds()).until(limit, lastExpansion);
    }

    private LowerBounds hopBounds() {
        if (hopBounds == null) {
            IntToDoubleFunction hopCost = edge -> itinerary.roads.isExit(edge)
                    ? 0
                    : itinerary.graph.isPresent(edge) && itinerary.usable.test(edge) ? 1 : Double.POSITIVE_INFINITY;
            hopBounds = new LowerBounds(
                    itinerary,
                    target -> new ReverseSearch(itinerary.graph, target, hopCost, maxHops, work),
                    Piece::hops);
        }
        return hopBounds;
    }

    private final class Run implements Itinerary.StepVisitor {
        private final int number = ++runs;
        private final Prefix prefix;
        private final IntToDoubleFunction stepCost;

        /** Null if hops are not counted. */
        private final @Nullable LowerBounds hopsToGo;

        private final PriorityQueue<Label> open = new PriorityQueue<>();
        private Label current;
        private long labels;

        /** A label that is no worse than the one it came from. It is next in any case, so it skips the queue. */
        private @Nullable Label onward;

        Run(Prefix prefix, IntToDoubleFunction stepCost, @Nullable LowerBounds hopsToGo) {
            this.prefix = prefix;
            this.stepCost = stepCost;
            this.hopsToGo = hopsToGo;
            Visit origin = touch(prefix.end());
            current = new Label(
                    prefix.length() + origin.potential,
                    prefix.length(),
                    hopsToGo == null ? 0 : prefix.hops(),
                    origin,
                    0,
                    null);
            onward = current;
        }

        Outcome until(double limit, long lastExpansion) {
            Enclosure enclosure = null;
            try {
                for (long settled = 0; onward != null || !open.isEmpty(); ) {
                    current = onward != null ? onward : open.remove();
                    onward = null;
                    if (current.key > limit || current.key == Double.POSITIVE_INFINITY || expansions >= lastExpansion) {
                        return new Outcome(null, current.key);
                    }
                    if (current.visit.place == itinerary.end()) {
                        return new Outcome(walkTo(current), current.key);
                    }
                    if (current.hops >= current.visit.settledHops) {
                        continue;
                    }
                    work.tick(expansions++);
                    current.visit.settledHops = current.hops;
                    itinerary.forEachStep(current.visit.place, this);
                    if (++settled >= PATIENCE && settled % EXPANSIONS_PER_BACKWARD_STEP == 0) {
                        enclosure = enclosure != null
                                ? enclosure
                                : new Enclosure(itinerary, prefix, this::hasReached, work);
                        if (enclosure.closes()) {
                            break;
                        }
                    }
                }
                return new Outcome(null, Double.POSITIVE_INFINITY);
            } finally {
                Optional.ofNullable(enclosure).ifPresent(Enclosure::release);
            }
        }

        private boolean hasReached(long place) {
            Visit visit = visits.get(place);
            return visit != null && visit.run == number;
        }

        private Visit touch(long place) {
            Visit visit = StepSearch.this.visit(place);
            if (visit.run != number) {
                visit.run = number;
                visit.walked = Double.POSITIVE_INFINITY;
                visit.hops = Integer.MAX_VALUE;
                visit.settledHops = Integer.MAX_VALUE;
            }
            return visit;
        }

        @Override
        public void visit(int step, long to) {
            // A third of the arcs of a road network lead straight back, and those need no look-up.
            if ((current.parent != null && to == current.parent.visit.place)
                    || !prefix.allows(current.visit.place, step, to)) {
                return;
            }
            Visit next = touch(to);
            double walked = current.walked + stepCost.applyAsDouble(step);
            int hops = hopsToGo == null ? 0 : current.hops + itinerary.hops(step);
            boolean dominated = hops >= next.settledHops || (walked >= next.walked && hops >= next.hops);
            if (dominated || (hopsToGo != null && hops + hopsToGo.at(to) > maxHops)) {
                return;
            }
            if (walked <= next.walked) {
                next.walked = walked;
                next.hops = hops;
            }
            labelGrowth.ensure(++labels);
            Label label = new Label(walked + next.potential, walked, hops, next, step, current);
            if (onward == null && label.key <= current.key) {
                onward = label;
            } else {
                open.add(label);
            }
        }

        private Walk walkTo(Label last) {
            IntArrayList steps = new IntArrayList(prefix.steps());
            for (Label label = last; label.parent != null; label = label.parent) {
                steps.add(label.step);
            }
            return Walk.along(
                    itinerary,
                    IntArrays.reverse(steps.toIntArray(), prefix.steps().size(), steps.size()));
        }
    }
}

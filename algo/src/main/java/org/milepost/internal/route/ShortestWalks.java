package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Work;

/**
 * Lists the loopless routes by rising length: Yen's algorithm (1971), with its searches postponed as in PNC (Al Zoobi,
 * Coudert and Nisse, 2021).
 *
 * <p>Every further route follows a listed one for a while, and then deviates. Yen searches at once for the best deviation at
 * each node. Here a deviation waits under a bound, one step plus the potential, and is searched only when that surfaces. The
 * search then stops as soon as it falls well behind the next in line, and the deviation waits again.
 *
 * <p>On roads a route costs about one walk along it. The worst case is still Yen's, a full search for each node of each
 * route. Space is 16 bytes for each step of a listed route. Serves one thread.
 */
final class ShortestWalks implements Iterator<Walk> {
    private static final int BYTES_PER_STEP = 16;
    private static final int BYTES_PER_WALK = 256;

    private final Itinerary itinerary;
    private final StepSearch search;
    private final double shortest;
    private final double maxLength;
    private final Work work;

    /** Among equals a finished route comes first, and otherwise the newest, which keeps ties from being searched in vain. */
    private final PriorityQueue<Deviation> waiting = new PriorityQueue<>(Comparator.comparingDouble(Deviation::atLeast)
            .thenComparing(deviation -> deviation.found == null)
            .thenComparingLong(deviation -> -deviation.serial));

    private long serial;
    private double lastLength;

    /** The route that was listed last, whose deviations are worked out only if another is wanted. */
    private @Nullable Deviation unexplored;

    private @Nullable Walk ready;

    /**
     * The routes that share the first {@code position} steps of {@code parent}, and take none of {@code declined} next.
     *
     * @param found the best of them, once it is known
     * @param onSurfacing queues the parent's next deviation, so that each route has only one of its own waiting
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Deviation(
            double atLeast,
            long serial,
            int[] parent,
            int position,
            int[] declined,
            @Nullable Walk found,
            Runnable onSurfacing) {}

    ShortestWalks(Itinerary itinerary, StepSearch search, Walk best, double maxLength, Work work) {
        this.itinerary = itinerary;
        this.search = search;
        this.maxLength = maxLength;
        this.work = work;
        shortest = best.length();
        queue(shortest, new int[0], 0, new int[0], best, () -> {});
    }

    private void queue(
            double atLeast, int[] parent, int position, int[] declined, @Nullable Walk found, Runnable onSurfacing) {
        if (atLeast <= maxLength && atLeast < Double.POSITIVE_INFINITY) {
            if (found != null) {
                work.reserve(BYTES_PER_WALK + (long) BYTES_PER_STEP * found.steps().length, "the routes found so far");
            }
            waiting.add(new Deviation(atLeast, serial++, parent, position, declined, found, onSurfacing));
        }
    }

    @Override
    public boolean hasNext() {
        while (ready == null && (unexplored != null || !waiting.isEmpty())) {
            work.checkpoint();
            Deviation listed = unexplored;
            unexplored = null;
            if (listed != null) {
                branchFrom(listed, Objects.requireNonNull(listed.found).steps());
            } else {
                takeUp(waiting.remove());
            }
        }
        return ready != null;
    }

    private void takeUp(Deviation next) {
        next.onSurfacing.run();
        Walk found = next.found;
        if (found != null) {
            unexplored = next;
            if (!itinerary.roads.hasTurns() || Prefix.isDirect(itinerary, found.steps())) {
                // Equal routes may add up differently in their last bits.
                lastLength = Math.max(lastLength, found.length());
                ready = new Walk(found.steps(), lastLength, found.hops());
            }
            return;
        }
        // Doubling the slack each time keeps the repeated searches within twice the cost of the last.
        double rival = waiting.isEmpty() ? maxLength : waiting.element().atLeast;
        double limit = Math.max(rival, shortest + 2 * (next.atLeast - shortest)) * Routes.ROUNDING_ALLOWANCE;
        StepSearch.Outcome outcome = search.complete(
                Prefix.of(itinerary, next.parent, next.position).declining(next.declined), Math.min(limit, maxLength));
        queue(outcome.atLeast(), next.parent, next.position, next.declined, outcome.walk(), () -> {});
    }

    private void branchFrom(Deviation origin, int[] steps) {
        int[] firstDeclined = IntStream.concat(Arrays.stream(origin.declined), IntStream.of(steps[origin.position]))
                .toArray();
        IntFunction<int[]> declined =
                position -> position == origin.position ? firstDeclined : new int[] {steps[position]};
        double[] bounds = new double[steps.length];
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        Prefix prefix = Prefix.of(itinerary, steps, origin.position);
        for (int position = origin.position; position < steps.length; position++) {
            boolean goesOn = prefix.allowsNext(steps[position]);
            bounds[position] = boundAfter(prefix.declining(declined.apply(position)));
            if (!goesOn) {
                break;
            }
            prefix.extend(steps[position]);
        }
        int[] order = IntStream.range(0, steps.length)
                .filter(position -> bounds[position] < Double.POSITIVE_INFINITY)
                .toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(bounds[a], bounds[b]));
        new Runnable() {
            private int next;

            @Override
            public void run() {
                if (next < order.length) {
                    int position = order[next++];
                    queue(bounds[position], steps, position, declined.apply(position), null, this);
                }
            }
        }.run();
    }

    private double boundAfter(Prefix prefix) {
        double[] least = {Double.POSITIVE_INFINITY};
        itinerary.forEachStep(prefix.end(), (step, to) -> {
            if (prefix.allows(prefix.end(), step, to)) {
                least[0] = Math.min(least[0], prefix.length() + itinerary.weight(step) + search.potential(to));
            }
        });
        return least[0];
    }

    @Override
    public Walk next() {
        Walk next = hasNext() ? ready : null;
        if (next == null) {
            throw new NoSuchElementException();
        }
        ready = null;
        return next;
    }
}

package org.milepost.internal.analysis.spanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Work;

/**
 * The greedy spanner of points, without listing all pairs. The greedy rule takes pairs by length, then by their
 * indexes, and joins a pair only if the edges so far give no path within the stretch.
 *
 * <p>Both methods deal with whole pairs of {@link Cell cells}, which multiply as the stretch nears 1, so avoid that on
 * large inputs.
 */
public final class PointSpanner {
    public static final int MAX_POINTS = 1_000_000;

    /** The ways to the same edges. */
    public enum Method {
        /** {@link BridgedSpanner}, which is far faster in practice. */
        BRIDGES("bridges"),
        /** {@link WellSeparatedSpanner}, which has bounds for the worst case. */
        WELL_SEPARATED("wellSeparated");

        private final String word;

        Method(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    private PointSpanner() {}

    /** By the faster method. */
    public static List<Places.Link> of(Places places, double stretch, Work work) {
        return of(places, stretch, Method.BRIDGES, work);
    }

    /** The edges by rising length. A repeated place is joined to its first occurrence. {@code stretch} must be above 1. */
    public static List<Places.Link> of(Places places, double stretch, Method method, Work work) {
        work.reserve((long) SplitTree.BYTES_PER_PLACE * places.count(), "the spanner");
        int[] originals = places.originals(places.sorted(work), work);
        int[] all =
                Buckets.sort(IntStream.range(0, places.count()).toArray(), places.count(), place -> originals[place]);
        List<Places.Link> links = new ArrayList<>();
        Arrays.stream(all)
                .filter(place -> originals[place] != place)
                .forEach(place -> links.add(places.link(originals[place], place)));
        int[] distinct =
                Arrays.stream(all).filter(place -> originals[place] == place).toArray();
        if (distinct.length > 1) {
            GreedyRule rule = new GreedyRule(new SplitTree(places, distinct, work), stretch, work);
            switch (method) {
                case BRIDGES -> new BridgedSpanner(rule, work).run();
                case WELL_SEPARATED -> new WellSeparatedSpanner(rule, work).run();
            }
            links.addAll(rule.links());
        }
        return links;
    }
}

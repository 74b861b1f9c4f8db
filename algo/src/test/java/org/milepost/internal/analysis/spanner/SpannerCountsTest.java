package org.milepost.internal.analysis.spanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomPlaces;

/** The work of both methods, on points that come in no order. */
class SpannerCountsTest {
    private static Places scattered(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return RandomPlaces.of(
                IntStream.range(0, count).mapToObj(unused -> new double[] {random.nextDouble(), random.nextDouble()}));
    }

    private static SplitTree tree(Places places) {
        return new SplitTree(places, IntStream.range(0, places.count()).toArray(), Work.unlimited());
    }

    private static WellSeparatedPairs pairs(SplitTree tree, double stretch) {
        return new WellSeparatedPairs(tree, WellSeparatedSpanner.separation(stretch), Work.unlimited());
    }

    @Property(tries = 10)
    void pairsOfCellsPartAllSitesOnceAndGetAtMostOneEdge(@ForAll long seed) {
        Places places = seed % 2 == 0 ? scattered(100, seed) : RandomPlaces.geographic(seed, 100, 80);
        double stretch = new SplittableRandom(seed).nextDouble(1.3, 5);
        Set<Long> edges = new HashSet<>();
        PointSpannerTest.plainGreedy(places, stretch)
                .forEach(link -> edges.add(IntPairs.unordered(link.source(), link.target())));
        SplitTree tree = tree(places);
        WellSeparatedPairs pairs = pairs(tree, stretch);
        Set<Long> parted = new HashSet<>();
        int total = 0;
        for (int pair = 0; pair < pairs.count(); pair++) {
            Cell more = pairs.more(pair);
            List<Long> own = IntStream.range(pairs.fewer(pair).from, pairs.fewer(pair).to)
                    .boxed()
                    .flatMap(a -> IntStream.range(more.from, more.to)
                            .mapToObj(b -> IntPairs.unordered(tree.place(a), tree.place(b))))
                    .toList();
            assertThat(own.stream().filter(edges::contains).count()).isLessThan(2);
            parted.addAll(own);
            total += own.size();
        }
        assertThat(List.of(total, parted.size())).containsOnly(100 * 99 / 2);
    }

    /** One for each site of the smaller cell of each pair. */
    private static long firstSearches(WellSeparatedPairs pairs) {
        return IntStream.range(0, pairs.count())
                .mapToLong(pair -> pairs.fewer(pair).size())
                .sum();
    }

    @Test
    void pairsPerPointLevelOffAndEachDoublingAddsAConstantToItsSearches() {
        List<Double> pairsEach = new ArrayList<>();
        double searchesBefore = 0;
        for (int count = 125; count <= Effort.cases(4000, 32_000); count *= 2) {
            WellSeparatedPairs pairs = pairs(tree(scattered(count, 1)), 3);
            pairsEach.add(pairs.count() / (double) count);
            double searchesEach = firstSearches(pairs) / (double) count;
            assertThat(searchesEach - searchesBefore).isLessThan(40);
            searchesBefore = searchesEach;
        }
        int last = pairsEach.size() - 1;
        assertThat(pairsEach.get(last) / pairsEach.get(last - 1))
                .isLessThan(1.1)
                .isLessThan(pairsEach.get(1) / pairsEach.get(0));
        assertThat(pairsEach).allMatch(each -> each < 45);
    }

    @Test
    void renewalsStayBoundedAndAddFewSearches() {
        List<Integer> renewals = new ArrayList<>();
        long settledBefore = 0;
        for (int count = 128; count <= Effort.cases(512, 2048); count *= 2) {
            GreedyRule rule = new GreedyRule(tree(scattered(count, 2)), 2, Work.unlimited());
            WellSeparatedSpanner spanner = new WellSeparatedSpanner(rule, Work.unlimited());
            spanner.run();
            renewals.add(spanner.mostRenewals());
            assertThat((double) rule.graph.searches()).isLessThan(1.2 * firstSearches(pairs(rule.tree, 2)));
            if (settledBefore > 0) {
                assertThat(rule.graph.settled()).isLessThan(6 * settledBefore);
            }
            settledBefore = rule.graph.settled();
        }
        assertThat(Collections.max(renewals)).isBetween(1, 3);
    }

    @Test
    void bridgesTakeLittleMoreThanTwiceTheWorkForTwiceThePoints() {
        int count = Effort.cases(2000, 20_000);
        Counts before = bridged(scattered(count, 3));
        Counts after = bridged(scattered(2 * count, 3));
        assertThat((double) after.pairs).isLessThan(2.6 * before.pairs);
        assertThat(after.settled).isLessThan(3 * before.settled);
    }

    @Test
    void oneEdgeAcrossAVoidSparesTheOtherPairs() {
        SplittableRandom random = new SplittableRandom(4);
        Places islands = RandomPlaces.of(IntStream.range(0, 1000).mapToObj(i ->
                new double[] {random.nextDouble() + 20 * (i % 2), random.nextDouble()}));
        assertThat(bridged(islands).pairs).isLessThan(bridged(scattered(1000, 4)).pairs);
    }

    private record Counts(long pairs, long settled) {}

    private static Counts bridged(Places places) {
        GreedyRule rule = new GreedyRule(tree(places), 2, Work.unlimited());
        BridgedSpanner spanner = new BridgedSpanner(rule, Work.unlimited());
        spanner.run();
        return new Counts(spanner.pairsTaken(), rule.graph.settled());
    }
}

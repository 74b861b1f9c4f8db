package org.milepost.internal.disk.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.TINY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

class ListRankingTest {
    @Property(tries = 40)
    void ranksListsAndCyclesAsFollowingTheirPointersDoes(@ForAll long seed) {
        Random random = new Random(seed);
        long[] ids = random.longs(0, random.nextBoolean() ? 1000 : Long.MAX_VALUE)
                .distinct()
                .limit(random.nextInt(600))
                .toArray();
        int longest = 1 << random.nextInt(10);
        Map<Long, long[]> links = new HashMap<>();
        for (int from = 0, to; from < ids.length; from = to) {
            to = Math.min(ids.length, from + 1 + random.nextInt(longest));
            long afterLast = random.nextBoolean() ? ids[from] : ListRanking.NONE;
            for (int at = from; at < to; at++) {
                links.put(ids[at], new long[] {at + 1 < to ? ids[at + 1] : afterLast, random.nextInt(7) - 2});
            }
        }
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(TINY, work);
            Run.Writer writer = new Run.Writer(store, ListRanking.WIDTH);
            links.forEach((id, link) -> writer.add(id).add(link[0]).add(link[1]));
            List<List<Long>> ranks = drain(ListRanking.rank(writer.finish(), store), store);

            List<List<Long>> expected = new ArrayList<>();
            ranks.stream().map(row -> row.get(ListRanking.LIST)).distinct().forEach(first -> {
                long id = first;
                long rank = 0;
                do {
                    expected.add(List.of(id, first, rank));
                    rank += links.get(id)[1];
                    id = links.get(id)[0];
                } while (id != first && id != ListRanking.NONE);
            });
            expected.sort((a, b) -> Long.compare(a.get(0), b.get(0)));
            assertThat(ranks).hasSize(ids.length).isEqualTo(expected);
            assertThat(store.spareBlocks()).isEqualTo(TINY.budgetBlocks());
        }
    }

    @Property(tries = 30)
    void aTourWalksEveryArcOfItsTreeOnceFromTheRoot(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(200);
        int preferred = random.nextInt(nodes);
        DisjointSets trees = new DisjointSets(nodes);
        Set<Long> arcs = new HashSet<>();
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(TINY, work);
            Run.Writer edges = new Run.Writer(store, 1);
            for (int left = random.nextInt(2 * nodes); left > 0; left--) {
                int a = random.nextInt(nodes);
                int b = random.nextInt(nodes);
                if (trees.unite(a, b)) {
                    edges.add(IntPairs.of(a, b));
                    arcs.addAll(List.of(IntPairs.of(a, b), IntPairs.of(b, a)));
                }
            }
            int root = -1;
            int at = -1;
            long position = 0;
            for (List<Long> step : drain(EulerTours.rooted(edges.finish(), node -> node == preferred, store), store)) {
                if (step.get(EulerTours.TOUR) != root) {
                    assertThat(at).isEqualTo(root);
                    root = step.get(EulerTours.TOUR).intValue();
                    at = root;
                    position = 0;
                }
                long arc = step.get(EulerTours.ARC);
                assertThat(step.get(EulerTours.POSITION)).isEqualTo(position++);
                assertThat(IntPairs.major(arc)).isEqualTo(at);
                assertThat(arcs.remove(arc)).isTrue();
                assertThat(root == preferred || (root <= at && at != preferred)).isTrue();
                at = IntPairs.minor(arc);
            }
            assertThat(arcs).isEmpty();
        }
    }

    @Test
    void rankingCostsAFixedNumberOfSortsWhateverTheIds() {
        BlockStore.Geometry geometry = new BlockStore.Geometry(256, BlockStore.MIN_BLOCKS);
        for (int count : new int[] {10_000, 40_000}) {
            List<Long> shuffled =
                    new ArrayList<>(LongStream.range(0, count).boxed().toList());
            Collections.shuffle(shuffled, new Random(1));
            for (LongUnaryOperator id : List.<LongUnaryOperator>of(at -> shuffled.get((int) at), at -> at)) {
                try (Work work = Work.unlimited()) {
                    BlockStore sorting = new BlockStore(geometry, work);
                    ExternalSort.sort(chain(count, id, sorting), sorting);
                    BlockStore ranking = new BlockStore(geometry, work);
                    ListRanking.rank(chain(count, id, ranking), ranking);
                    assertThat(ranking.reads() + ranking.writes())
                            .isLessThan(18 * (sorting.reads() + sorting.writes()))
                            .isLessThan(count);
                }
            }
        }
    }

    private static Run chain(int count, LongUnaryOperator id, BlockStore store) {
        Run.Writer links = new Run.Writer(store, ListRanking.WIDTH);
        for (int at = 0; at < count; at++) {
            links.add(id.applyAsLong(at))
                    .add(at + 1 < count ? id.applyAsLong(at + 1) : ListRanking.NONE)
                    .add(1);
        }
        return links.finish();
    }

    private static List<List<Long>> drain(Run run, BlockStore store) {
        List<List<Long>> records = new ArrayList<>();
        try (Cursor cursor = new Cursor(run, store)) {
            for (; cursor.more(); cursor.advance()) {
                records.add(List.of(cursor.get(0), cursor.get(1), cursor.get(2)));
            }
        }
        return records;
    }
}

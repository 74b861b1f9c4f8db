package org.milepost.internal.disk.allpairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.TINY;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.disk.allpairs.TournamentTrees.Entry;
import org.milepost.internal.disk.allpairs.TournamentTrees.Shape;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.work.Work;

class TournamentTreesTest {
    private static final Comparator<Entry> ORDER =
            Comparator.comparingLong(Entry::key).thenComparingInt(Entry::rank).thenComparingInt(Entry::id);

    @Property(tries = 20)
    void eachTreeBehavesAsAMapOfLeastEntries(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape = new Shape(2, random.nextInt(1, 120), random.nextInt(2, 7), true);
        List<Map<Integer, Entry>> maps = List.of(new HashMap<>(), new HashMap<>());
        try (Work work = Work.unlimited();
                TournamentTrees trees = new TournamentTrees(shape, 24, new BlockStore(TINY, work))) {
            for (int step = 0; step < 1000; step++) {
                int tree = random.nextInt(shape.trees());
                Map<Integer, Entry> map = maps.get(tree);
                int id = random.nextInt(shape.ids());
                if (random.nextInt(4) < (step % 500 < 300 ? 3 : 1)) {
                    Entry entry = new Entry(random.nextInt(12), random.nextInt(2), id);
                    trees.update(tree, entry);
                    map.merge(id, entry, BinaryOperator.minBy(ORDER));
                } else if (random.nextInt(3) == 0) {
                    trees.delete(tree, id);
                    map.remove(id);
                } else if (map.isEmpty()) {
                    assertThat(trees.isEmpty(tree)).isTrue();
                } else {
                    Entry least = Collections.min(map.values(), ORDER);
                    assertThat(trees.takeLeast(tree)).isEqualTo(map.remove(least.id()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"64, 1024", "64, 2048", "64, 4096", "256, 4096"})
    void anOperationMovesAFractionOfABlockForEachLevel(int blockLongs, int ids) {
        Shape shape = new Shape(1, ids, TreeNode.capacityOf(blockLongs), true);
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(new BlockStore.Geometry(blockLongs, 4), work);
            TournamentTrees tree = new TournamentTrees(shape, 4, store);
            SplittableRandom random = new SplittableRandom(1);
            long operations = 0;
            for (; operations < 2L * ids; operations++) {
                if (operations % 4 == 3) {
                    tree.delete(0, random.nextInt(ids));
                } else {
                    tree.update(0, new Entry(random.nextInt(ids), 0, random.nextInt(ids)));
                }
            }
            for (; !tree.isEmpty(0); operations++) {
                tree.takeLeast(0);
            }
            double perBlock = blockLongs / 2.0;
            double bound = operations / perBlock * Math.log(ids / perBlock) / Math.log(2);
            assertThat((store.reads() + store.writes()) / bound).isLessThan(13);
        }
    }
}

package org.milepost.internal.analysis.triangles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class TrianglesTest {
    @Property(tries = 200)
    void agreesWithATripleLoop(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 40);
        boolean[][] joined = Reference.neighbors(graph);
        Set<Triangles.Triangle> expected = new HashSet<>();
        long[] counts = new long[joined.length];
        for (int a = 0; a < joined.length; a++) {
            for (int b = a; b < joined.length; b++) {
                for (int c = b; c < joined.length; c++) {
                    if (joined[a][b] && joined[b][c] && joined[a][c]) {
                        expected.add(new Triangles.Triangle(a, b, c));
                        IntStream.of(a, b, c).forEach(corner -> counts[corner]++);
                    }
                }
            }
        }
        List<Triangles.Triangle> listed =
                new HeapTriangles(graph).list(Work.unlimited()).toList();
        assertThat(listed).hasSameSizeAs(expected);
        assertThat(Set.copyOf(listed)).isEqualTo(expected);
        assertThat(new HeapTriangles(graph).count(Work.unlimited()).triangles()).isEqualTo(counts);
    }

    @Test
    void wikiVoteHasItsPublishedCount() {
        Triangles triangles = new HeapTriangles(SharedData.network("wiki-vote").graph());
        assertThat(Arrays.stream(triangles.count(Work.unlimited()).triangles()).sum())
                .isEqualTo(3 * 608_389);
        List<Triangles.Triangle> listed = triangles.list(Work.unlimited()).toList();
        assertThat(listed.size()).isEqualTo(608_389);
        assertThat(listed.equals(triangles
                        .list(new Work(new MemoryBudget(1L << 30), 1, () -> {}))
                        .toList()))
                .isTrue();
    }
}

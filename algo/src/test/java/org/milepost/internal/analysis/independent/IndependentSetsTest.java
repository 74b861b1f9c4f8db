package org.milepost.internal.analysis.independent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

class IndependentSetsTest {
    private static BitSet find(Graph graph, IndependentSets.Method method, long seed, int threads) {
        Work work = new Work(new MemoryBudget(1L << 30), threads, () -> {});
        return IndependentSets.of(Skeleton.of(graph, work), method, seed, work);
    }

    private static void assertIndependentAndMaximal(Graph graph, BitSet members) {
        BitSet besideAMember = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            for (int end : new int[] {graph.source(edge), graph.target(edge)}) {
                if (members.get(end) && graph.source(edge) != graph.target(edge)) {
                    besideAMember.set(graph.otherEnd(edge, end));
                }
            }
        }
        besideAMember.flip(0, graph.nodeCount());
        assertThat(members).isEqualTo(besideAMember);
    }

    @Property(tries = 600)
    void isIndependentAndMaximal(@ForAll long seed, @ForAll IndependentSets.Method method) {
        Graph graph = RandomGraphs.any(seed, 60);
        assertIndependentAndMaximal(graph, find(graph, method, seed, 1));
    }

    @ParameterizedTest
    @EnumSource
    void dependsOnTheSeedAlone(IndependentSets.Method method) {
        Graph graph = RandomGraphs.expander(30_000, 100_000, 1);
        assertThat(find(graph, method, 1, 1))
                .isEqualTo(find(graph, method, 1, 4))
                .isNotEqualTo(find(graph, method, 2, 4));
    }

    @ParameterizedTest
    @EnumSource
    void isIndependentAndMaximalOnRealVotes(IndependentSets.Method method) {
        Graph graph = SharedData.network("wiki-vote").graph();
        assertIndependentAndMaximal(graph, find(graph, method, 1, 2));
    }
}

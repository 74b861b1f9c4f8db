package org.milepost.internal.graph.planarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class PlanarityTest {
    private final Work work = Work.unlimited();

    private static Set<List<Integer>> arcs(Skeleton graph) {
        return IntStream.range(0, graph.nodeCount())
                .boxed()
                .flatMap(node -> IntStream.range(graph.begin(node), graph.end(node))
                        .mapToObj(arc -> List.of(node, graph.neighbor(arc))))
                .collect(Collectors.toSet());
    }

    /** Euler's formula holds in each component exactly if the cyclic orders are those of a drawing in the plane. */
    private void assertPlane(Skeleton embedding) {
        int[] twin = embedding.twins();
        boolean[] traced = new boolean[twin.length];
        int faces = 0;
        for (int first = 0; first < twin.length; first++) {
            faces += traced[first] ? 0 : 1;
            for (int arc = first; !traced[arc]; ) {
                traced[arc] = true;
                int head = embedding.neighbor(arc);
                arc = twin[arc] + 1 == embedding.end(head) ? embedding.begin(head) : twin[arc] + 1;
            }
        }
        BreadthFirst search = new BreadthFirst(embedding);
        int components = 0;
        for (int node = 0; node < embedding.nodeCount(); node++) {
            if (embedding.degree(node) > 0 && search.hops(node) == BreadthFirst.UNREACHED) {
                search.visit(node, Integer.MAX_VALUE, work);
                components++;
            }
        }
        assertThat(search.count() - twin.length / 2 + faces).isEqualTo(2 * components);
    }

    @Property(tries = 3000)
    void agreesWithJGraphTAndEmbedsInThePlane(@ForAll long seed) {
        Skeleton graph = Skeleton.of(RandomGraphs.any(seed, 40), work);
        SimpleGraph<Integer, Object> other = new SimpleGraph<>(null, Object::new, false);
        IntStream.range(0, graph.nodeCount()).forEach(other::addVertex);
        arcs(graph).forEach(arc -> other.addEdge(arc.get(0), arc.get(1)));
        boolean planar = new BoyerMyrvoldPlanarityInspector<>(other).isPlanar();
        assertThat(Planarity.isPlanar(graph, work)).isEqualTo(planar);
        Skeleton embedding = PlanarSubgraph.embed(graph, work);
        assertPlane(embedding);
        assertThat(arcs(graph)).containsAll(arcs(embedding));
        assertThat(embedding.arcCount() == graph.arcCount()).isEqualTo(planar);
    }

    @Test
    void embedsALongTriangulatedStripWithoutRecursion() {
        assertPlane(Planarity.embed(Skeleton.of(RandomGraphs.planarDag(4, 50_000, false, 1), work), work));
    }
}

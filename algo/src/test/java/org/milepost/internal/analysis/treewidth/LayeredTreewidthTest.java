package org.milepost.internal.analysis.treewidth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.crossings.Crossings.Drawing;
import org.milepost.internal.analysis.crossings.Planarization;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

class LayeredTreewidthTest {
    private static Planarization planarize(Graph graph, Drawing drawing) {
        return Planarization.of(graph, drawing, edge -> "edge " + edge, Work.unlimited());
    }

    private static void assertPlanarBounds(Graph graph) {
        LayeredTreewidth result = LayeredTreewidth.of(
                Skeleton.of(graph, Work.unlimited()),
                () -> {
                    throw new AssertionError("A planar graph needs no drawing.");
                },
                Work.unlimited());
        assertBounds(graph, result, 3);
    }

    private static void assertDrawnBounds(Graph graph, Planarization drawn) {
        assertThat(Planarity.isPlanar(drawn.skeleton(), Work.unlimited())).isTrue();
        assertBounds(
                graph,
                LayeredTreewidth.of(Skeleton.of(graph, Work.unlimited()), () -> drawn, Work.unlimited()),
                6 * (drawn.mostCrossings() + 1));
    }

    private static void assertBounds(Graph graph, LayeredTreewidth result, int layeredBound) {
        TreewidthTest.assertValid(graph, result.layered());
        TreewidthTest.assertValid(graph, result.narrowest());
        int[] layers = result.layers();
        assertThat(IntStream.range(0, graph.edgeCount()))
                .allMatch(edge -> Math.abs(layers[graph.source(edge)] - layers[graph.target(edge)]) <= 1);
        long mostInALayer = result.layered()
                .bags()
                .flatMap(bag -> Arrays.stream(bag.nodes())
                        .boxed()
                        .collect(Collectors.groupingBy(node -> layers[node], Collectors.counting()))
                        .values()
                        .stream())
                .reduce(0L, Math::max);
        assertThat(result.layeredWidth()).isEqualTo(mostInALayer).isLessThanOrEqualTo(layeredBound);
        assertThat((double) result.narrowest().width())
                .isLessThanOrEqualTo(2 * Math.sqrt((double) mostInALayer * graph.nodeCount()));
    }

    @Property(tries = 100)
    void planarGraphsHaveThreeNodesInABagAndLayer(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double kept = random.nextDouble(0.2, 1.2);
        Graph mesh = RandomGraphs.planarDag(1 + random.nextInt(12), 1 + random.nextInt(12), true, seed);
        assertPlanarBounds(
                RandomGraphs.shuffled(RandomGraphs.subgraph(mesh, edge -> random.nextDouble() < kept), seed));
    }

    @Property(tries = 60)
    void anyDrawingKeepsItsBounds(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 14);
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(graph.nodeCount()).toArray();
        double[] y = random.doubles(graph.nodeCount()).toArray();
        Planarization drawn = planarize(graph, new Drawing(x, y, false));
        List<List<Integer>> links = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> IntStream.of(graph.source(edge), graph.target(edge))
                        .sorted()
                        .boxed()
                        .toList())
                .distinct()
                .toList();
        long[] crossings = links.stream()
                .mapToLong(a -> links.stream()
                        .filter(b -> Collections.disjoint(a, b) && line(a, x, y).intersectsLine(line(b, x, y)))
                        .filter(b -> !a.get(0).equals(a.get(1)) && !b.get(0).equals(b.get(1)))
                        .count())
                .toArray();
        assertThat(drawn.tails()).hasSize((int) Arrays.stream(crossings).sum());
        assertThat(drawn.mostCrossings())
                .isEqualTo(Arrays.stream(crossings).max().orElse(0));
        assertDrawnBounds(graph, drawn);
    }

    private static Line2D line(List<Integer> ends, double[] x, double[] y) {
        return new Line2D.Double(x[ends.get(0)], y[ends.get(0)], x[ends.get(1)], y[ends.get(1)]);
    }

    /** Nodes coincide and lie on edges, three edges meet in a point, and on the Earth edges pass the antimeridian. */
    @Property(tries = 100)
    void tiesOnALatticeAreBrokenAndOnlyOverlapsRefused(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = RandomGraphs.expander(9, 22, seed);
        int[] columns = random.ints(9, 0, 5).toArray();
        double[] y = random.ints(9, 0, 5).asDoubleStream().toArray();
        boolean geographic = random.nextBoolean();
        double[] x = Arrays.stream(columns)
                .mapToDouble(column -> geographic ? Math.IEEEremainder(178 + column, 360) : column)
                .toArray();
        Drawing drawing = new Drawing(x, y, geographic);
        boolean overlap = IntStream.range(0, 22)
                .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> overlap(graph, a, b, columns, y)));
        if (overlap) {
            assertThatThrownBy(() -> planarize(graph, drawing))
                    .isInstanceOf(MilepostException.class)
                    .hasMessageContaining("overlap");
        } else {
            assertDrawnBounds(graph, planarize(graph, drawing));
        }
    }

    /** On a lattice, edges that overlap have two different points in common among their four ends. */
    private static boolean overlap(Graph graph, int a, int b, int[] x, double[] y) {
        List<Integer> first = List.of(graph.source(a), graph.target(a));
        List<Integer> second = List.of(graph.source(b), graph.target(b));
        double[] xs = Arrays.stream(x).asDoubleStream().toArray();
        return Collections.disjoint(first, second)
                && IntStream.of(first.get(0), first.get(1), second.get(0), second.get(1))
                                .filter(node -> line(first, xs, y).ptSegDistSq(x[node], y[node]) < 1e-9
                                        && line(second, xs, y).ptSegDistSq(x[node], y[node]) < 1e-9)
                                .mapToObj(node -> List.of(xs[node], y[node]))
                                .distinct()
                                .count()
                        > 1;
    }

    @Test
    void growingGridsWithBothDiagonalsKeepTheirBounds() {
        for (int side = 6; side <= Effort.cases(24, 96); side *= 2) {
            List<Integer> ids = IntStream.range(0, side * side).boxed().collect(Collectors.toList());
            Collections.shuffle(ids, new Random(side));
            double[] x = new double[ids.size()];
            double[] y = new double[ids.size()];
            GraphBuilder builder = new GraphBuilder(Work.unlimited());
            for (int cell = 0; cell < ids.size(); cell++) {
                int row = cell / side;
                x[ids.get(cell)] = cell % side;
                y[ids.get(cell)] = row;
                for (int other : new int[] {cell + 1, cell + side - 1, cell + side, cell + side + 1}) {
                    if (other < ids.size() && Math.abs(other % side - cell % side) <= 1) {
                        builder.addEdge(ids.get(cell), ids.get(other), 1, true);
                    }
                }
            }
            Graph graph = builder.build(ids.size());
            Planarization drawn = planarize(graph, new Drawing(x, y, false));
            assertThat(drawn.mostCrossings()).isOne();
            assertDrawnBounds(graph, drawn);
        }
    }

    /** The rails are eliminated one after the other, which gives bags of a third of the nodes. */
    @Test
    void cuttingLayersNarrowsTheBagsOfALongLadder() {
        int length = 300;
        Graph ladder = RandomGraphs.grid(length, 3, 1);
        Skeleton skeleton = Skeleton.of(ladder, Work.unlimited());
        int[] order = IntStream.range(0, 3 * length).toArray();
        int[] layers = Arrays.stream(order).map(node -> node % length).toArray();
        assertThat(Decomposition.inFull(skeleton, order, Integer.MAX_VALUE, Work.unlimited())
                        .width())
                .isGreaterThanOrEqualTo(length);
        Decomposition cut = Decomposition.inFull(
                skeleton, LayeredTreewidth.withCutLayersLast(order, layers, 3), Integer.MAX_VALUE, Work.unlimited());
        TreewidthTest.assertValid(ladder, cut);
        assertThat((double) cut.width()).isLessThan(2 * Math.sqrt(3.0 * order.length));
    }

    @Test
    void aGraphWithoutNodesHasNoBags() {
        assertPlanarBounds(RandomGraphs.of(0, true));
    }
}

package org.milepost.internal.disk.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.PlanarGraphs;
import org.milepost.testing.RandomGraphs;

/** Undirected planar inputs with shuffled ids. */
final class Drawings {
    private Drawings() {}

    /** Perhaps disconnected, with cut nodes, loops and parallel edges. It has a node. */
    static Graph any(long seed, int maxNodes) {
        SplittableRandom random = new SplittableRandom(seed);
        if (random.nextInt(3) == 0) {
            Graph graph = PlanarGraphs.withoutCrossings(RandomGraphs.any(seed, maxNodes));
            GraphBuilder builder = new GraphBuilder(Work.unlimited());
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                builder.addEdge(graph.source(edge), graph.target(edge), 1, true);
            }
            return RandomGraphs.shuffled(builder.build(graph.nodeCount() + 1), seed);
        }
        Graph whole = biconnected(seed, maxNodes);
        double loss = random.nextInt(3) * 0.15;
        boolean[] kept = new boolean[whole.edgeCount()];
        for (int edge = 0; edge < kept.length; edge++) {
            kept[edge] = random.nextDouble() >= loss;
        }
        return RandomGraphs.subgraph(whole, edge -> kept[edge]);
    }

    static Graph biconnected(long seed, int maxNodes) {
        SplittableRandom random = new SplittableRandom(~seed);
        int nodes = 3 + random.nextInt(maxNodes - 2);
        int width = 2 + random.nextInt((int) Math.sqrt(nodes));
        Graph graph =
                switch (random.nextInt(6)) {
                    case 0 -> RandomGraphs.grid(width, 2 + nodes / width, seed);
                    case 1 -> rings(1 + width, 1 + nodes / (1 + width));
                    default -> ears(3, nodes, 1 + random.nextInt(4), random);
                };
        return RandomGraphs.shuffled(graph, seed);
    }

    /** One face has a quarter of the nodes, and the lowest ids. It is then often heavy, with many light children. */
    static Graph aroundOneFace(long seed, int nodes) {
        return ears(nodes / 4, nodes, 1 + (int) (seed % 3), new SplittableRandom(seed));
    }

    /** Rings within one another, each joined to the next by spokes. */
    static Graph rings(int length, int count) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < length * count; node++) {
            builder.addEdge(node, node - node % length + (node + 1) % length, 1, true);
            if (node >= length) {
                builder.addEdge(node, node - length, 1, true);
            }
        }
        return builder.build(length * count);
    }

    /** A ring whose inside is split by paths, again and again. */
    private static Graph ears(int ring, int nodes, int maxLength, SplittableRandom random) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        List<List<Integer>> faces =
                new ArrayList<>(List.of(IntStream.range(0, ring).boxed().toList()));
        faces.get(0).forEach(node -> builder.addEdge(node, (node + 1) % ring, 1, true));
        int count = ring;
        while (count < nodes) {
            List<Integer> face = faces.remove(random.nextInt(faces.size()));
            int from = random.nextInt(face.size() - 1);
            int to = random.nextInt(from + 1, face.size());
            List<Integer> one = new ArrayList<>(face.subList(from, to + 1));
            List<Integer> other = new ArrayList<>(face.subList(to, face.size()));
            other.addAll(face.subList(0, from + 1));
            int last = face.get(from);
            for (int inner = random.nextInt(maxLength + 1); inner > 0; inner--, last = count++) {
                builder.addEdge(last, count, 1, true);
                one.add(to - from + 1, count);
                other.add(count);
            }
            builder.addEdge(last, face.get(to), 1, true);
            faces.addAll(List.of(one, other));
        }
        return builder.build(count);
    }
}

package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The JMH benchmarks. Each runs in a JVM of its own, on the same sequence of random pairs. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx4g")
@SuppressWarnings("NullAway.Init") // JMH fills the states through their setup methods.
public class LibraryQueries {
    @Benchmark
    public double labelsDistance(Pairs pairs, Labels labels) {
        return labels.oracle.distance(pairs.nextNode(), pairs.nextNode(), pairs.work);
    }

    @Benchmark
    public @Nullable Object labelsPath(Pairs pairs, Labels labels) {
        return labels.oracle.route(pairs.nextNode(), pairs.nextNode(), pairs.work);
    }

    @Benchmark
    public double hierarchyDistance(Pairs pairs, Hierarchy hierarchy) {
        return hierarchy.oracle.distance(pairs.nextNode(), pairs.nextNode(), pairs.work);
    }

    @Benchmark
    public Object graphHopperPath(Pairs pairs, GraphHopper graphHopper) {
        return graphHopper.peer.route(pairs.nextNode(), pairs.nextNode());
    }

    static Graph graphOf(Network network) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        network.roads().forEach(road -> builder.addEdge(road.source(), road.target(), road.length(), false));
        return builder.build(network.junctions().size());
    }

    static DistanceIndex build(Graph graph, String method) {
        return Oracles.forDistances(graph, OracleOptions.of(method), Work.unlimited());
    }

    /** The network, and far more random pairs than any cache could hold the answers to. */
    @State(Scope.Thread)
    public static class Pairs {
        private static final int NODES = 1 << 22;

        @Param("")
        public String directory;

        private final Work work = Work.unlimited();
        private Network network;
        private int[] nodes;
        private int position;

        @Setup
        public void read() throws IOException {
            network = NetworkReader.read(Path.of(directory), notice -> {});
            nodes = new SplittableRandom(1)
                    .ints(NODES, 0, network.junctions().size())
                    .toArray();
        }

        int nextNode() {
            return nodes[position++ & (NODES - 1)];
        }
    }

    @State(Scope.Thread)
    public static class Labels {
        private DistanceIndex oracle;

        @Setup
        public void prepare(Pairs pairs) {
            oracle = build(graphOf(pairs.network), "labels");
        }
    }

    @State(Scope.Thread)
    public static class Hierarchy {
        private DistanceIndex oracle;

        @Setup
        public void prepare(Pairs pairs) {
            oracle = build(graphOf(pairs.network), "hierarchy");
        }
    }

    @State(Scope.Thread)
    public static class GraphHopper {
        private GraphHopperPeer peer;

        @Setup
        public void prepare(Pairs pairs) {
            peer = new GraphHopperPeer(pairs.network);
        }
    }
}

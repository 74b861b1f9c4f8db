package org.milepost.spark.distances;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.milepost.api.DistanceOracle;
import org.milepost.api.ReachabilityOracle;
import org.slf4j.LoggerFactory;

/**
 * The value of a broadcast, which Spark keeps once an executor. Only the edges travel, as they are far smaller than an
 * index. The first task to ask builds the oracle, and the others wait for it.
 */
final class SharedOracle implements Serializable {
    private static final long serialVersionUID = 1L;

    private final EdgeList graph;
    private final Kind kind;
    private final String method;
    private transient @Nullable Built built;

    /** Answers for two node numbers, in the form that Spark takes. */
    interface Query {
        @Nullable
        Object answer(int source, int target);
    }

    /** The same for many pairs. Each answer comes with its pair's index. */
    interface Queries {
        void answer(int[] sources, int[] targets, ObjIntConsumer<@Nullable Object> answers);
    }

    record Built(NodeFinder nodes, Query query, Queries queries, IntFunction<byte[]> labels) {}

    private SharedOracle(EdgeList graph, Kind kind, String method) {
        this.graph = graph;
        this.kind = kind;
        this.method = method;
    }

    static Broadcast<SharedOracle> broadcast(SparkSession spark, EdgeList graph, Kind kind, String method) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new SharedOracle(graph, kind, method));
    }

    /** Throws if the kind has no such method. */
    static void checkMethod(Kind kind, String method) {
        Enum<?> unused =
                kind == Kind.DISTANCE ? DistanceOracle.Method.named(method) : ReachabilityOracle.Method.named(method);
    }

    EdgeList graph() {
        return graph;
    }

    Kind kind() {
        return kind;
    }

    synchronized Built built() {
        if (built == null) {
            built = kind == Kind.DISTANCE ? forDistances() : forReachability();
        }
        return built;
    }

    private Built forDistances() {
        DistanceOracle oracle = graph.distanceOracle(method);
        log(oracle.method(), oracle.sizeInBytes());
        Queries queries = (sources, targets, answers) -> {
            double[] distances = oracle.distances(sources, targets);
            for (int pair = 0; pair < distances.length; pair++) {
                answers.accept(Kind.finite(distances[pair]), pair);
            }
        };
        return new Built(
                new NodeFinder(graph),
                (source, target) -> Kind.finite(oracle.distance(source, target)),
                queries,
                oracle::label);
    }

    private Built forReachability() {
        ReachabilityOracle oracle = graph.reachabilityOracle(method);
        log(oracle.method(), oracle.sizeInBytes());
        Queries queries = (sources, targets, answers) -> {
            for (int pair = 0; pair < sources.length; pair++) {
                answers.accept(oracle.reachable(sources[pair], targets[pair]), pair);
            }
        };
        return new Built(new NodeFinder(graph), oracle::reachable, queries, oracle::label);
    }

    private static void log(Enum<?> chosen, long bytes) {
        LoggerFactory.getLogger(SharedOracle.class).info("Built an oracle of {} bytes by the method {}", bytes, chosen);
    }
}

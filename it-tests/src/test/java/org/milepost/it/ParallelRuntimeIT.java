package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.Procedures;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;
import org.neo4j.internal.kernel.api.procs.QualifiedName;
import org.neo4j.internal.kernel.api.procs.UserFunctionSignature;
import org.neo4j.kernel.api.ExecutionContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.QueryLanguage;
import org.neo4j.kernel.api.Statement;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.api.procedure.ProcedureView;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.AnyValue;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;
import org.neo4j.values.virtual.VirtualValues;

/**
 * The parallel runtime is Enterprise only, but the kernel's half of it is in Community: each worker calls procedures and
 * functions through an {@link ExecutionContext} of one shared transaction, which refuses to run Cypher, to start
 * transactions and to show the statement. These tests stand in for the workers.
 */
class ParallelRuntimeIT extends EmptyDatabase {
    private static final int WORKERS = 4;
    private static final int NODES = 60;
    private static final String PREFIX = "milepost.";
    private static final QueryLanguage CYPHER = QueryLanguage.CYPHER_5;

    private record Call(String name, List<Object> arguments) {
        Call(String name, Object... arguments) {
            this(name, Arrays.asList(arguments));
        }
    }

    @Test
    void onlyCallsThatChangeTheCatalogOrRunCypherAreNotThreadSafe() {
        assertThat(procedures(false))
                .containsExactlyInAnyOrder(
                        "graph.project",
                        "graph.projectQuery",
                        "oracle.build",
                        "tracks.project",
                        "tracks.projectQuery",
                        "grouping.build",
                        "refresh",
                        "drop",
                        "timeline",
                        "admin.transfer");
        assertThat(functions(false)).isEmpty();
    }

    @Test
    void workersAgreeWithOneThreadOnEveryFunction() {
        List<Object> nodes = createEntries();
        List<Object> labels = column("MATCH (n:P) RETURN milepost.label('fast', n) ORDER BY n.id");
        List<Call> calls = new ArrayList<>(List.of(new Call("version"), new Call("planar", "g")));
        calls.add(new Call("groups.geoJson", "near", Map.of("condense", 0.5, "captionProperty", "id")));
        calls.add(new Call("timeline.svg", "near", Map.of("captionProperty", "id")));
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            int a = random.nextInt(NODES);
            int b = random.nextInt(NODES);
            for (String name : List.of("distance", "reachable", "path")) {
                calls.add(new Call(name, "fast", nodes.get(a), nodes.get(b)));
                calls.add(new Call(name, "g", nodes.get(a), nodes.get(b)));
            }
            calls.add(new Call("resilient", "safe", nodes.get(a), nodes.get(b), Map.of("kind", "twoVertex")));
            calls.add(new Call("weakRelationship", "safe", nodes.get(a), nodes.get(b)));
            calls.add(new Call("weakLink", "safe", nodes.get(a), nodes.get(b)));
            calls.add(new Call("contains", "fast", nodes.get(a)));
            calls.add(new Call("label", "fast", nodes.get(a)));
            calls.add(new Call("labels.distance", labels.get(a), labels.get(b)));
            calls.add(new Call("labels.reachable", labels.get(a), labels.get(b)));
            calls.add(new Call("together", "near", nodes.get(a), nodes.get(b), random.nextDouble(3)));
        }

        assertThat(calls).map(Call::name).hasSameElementsAs(functions(true));
        assertWorkersAgree(
                kernel -> calls.stream().map(call -> evaluate(kernel, call)).toList());
    }

    @Test
    void workersAgreeWithOneThreadOnEveryThreadSafeProcedure() {
        List<Object> nodes = createEntries();
        // The first point builds an index, which would change the size that the lists report.
        run("CALL milepost.snap('g', point({x: 0, y: 0}))");
        Object start = nodes.get(0);
        List<Object> square = List.of(point(0, 0), point(9, 0), point(9, 9), point(5, 2), point(0, 9));
        Map<String, Object> none = Map.of();
        List<Call> calls = new ArrayList<>(List.of(
                new Call("list", "fast"),
                new Call("admin.list"),
                new Call("progress"),
                new Call("bfs", "g", start, none),
                new Call("dfs", "g", start, none),
                new Call("spanner", "g", 2.0),
                new Call("longestPath", "acyclic", none),
                // Under a limit, so that its reason does not quote the free memory.
                new Call("oracle.estimate", "g", Map.of("method", "labels", "maxBytes", 1L)),
                new Call("matrix", "fast", nodes, nodes, none),
                new Call("routes", "fast", start, point(50, 50), Map.of("k", 20L, "avoid", nodes.subList(1, 3))),
                new Call("snap", "g", point(20, 70), none),
                new Call("catchments", "g", nodes.subList(0, 5), none),
                new Call("nearest", "fast", start, "P", 5L, none),
                new Call("nearest", "fast", start, nodes, 5L, none),
                new Call("within", "fast", start, 20.0, none),
                new Call("groupsAt", "near", 1.5, none),
                new Call("companions", "near", none),
                new Call("grouping.suggest", "tracks"),
                new Call("groupsAt", "near", 4.0, Map.of("hold", 2L)),
                new Call("groups", "near", Map.of("geometry", true, "condense", 0.5)),
                new Call("contacts", "near", Map.of("geometry", true)),
                new Call("random.rewire", "g", Map.of("seed", 1L)),
                new Call("random.graph", Collections.nCopies(10, 3L), Map.of("seed", 1L)),
                new Call("geometry.delaunay", new Object[] {square}),
                new Call("geometry.spanner", square, 1.5, none),
                new Call("planar.separator", "ring"),
                new Call("geometry.route", square, 0L, 2L),
                new Call("geometry.pathToSegment", List.of(square), point(1, 6), List.of(square.subList(1, 3))),
                new Call("geometry.quickestVisibility", List.of(square), point(1, 6), List.of(point(8, 6)))));
        Stream.of("groups", "contacts", "events").forEach(name -> calls.add(new Call(name, "near", none)));
        Stream.of(
                        "allPairs",
                        "backbone",
                        "components",
                        "critical.blocks",
                        "critical.nodes",
                        "critical.relationships",
                        "crossings",
                        "diameter",
                        "independentSet",
                        "spanningForest",
                        "treewidth",
                        "treewidth.bags",
                        "triangles",
                        "triangles.count")
                .forEach(name -> calls.add(new Call(name, "g", none)));

        assertThat(calls).map(Call::name).hasSameElementsAs(procedures(true));
        assertWorkersAgree(
                kernel -> calls.stream().map(call -> rows(kernel, call)).toList());
    }

    /** To catch up, an entry made from a query has to start a transaction and run Cypher, which a worker's context forbids. */
    @Test
    void workersBringStaleEntriesUpToDate() {
        List<Object> nodes = createEntries();
        run(
                "CALL milepost.graph.projectQuery('queried', 'MATCH (source)-[r:R]->(target) RETURN source, target, r.w AS weight')");
        run("MATCH (a:P {id: 0}), (b:P {id: 1}) CREATE (a)-[:R {w: 0.25}]->(b)");

        assertThat(onWorkers(kernel -> Stream.of("queried", "fast", "g")
                        .map(name -> evaluate(kernel, new Call("distance", name, nodes.get(0), nodes.get(1))))
                        .toList()))
                .containsOnly(Collections.nCopies(3, ValueUtils.of(0.25)));
    }

    /** Random points that are linked and that move. Returns them as the kernel's values, by id. */
    private static List<Object> createEntries() {
        Random random = new Random(1);
        run("""
                UNWIND range(0, $count - 1) AS id CREATE (n:P {id: id, at: point({x: $dice[id], y: $dice[id + $count]})})
                WITH n UNWIND range(0, 3) AS t
                CREATE (:Fix {t: t, at: point({x: $dice[n.id + t], y: 0})})-[:OF]->(n)""", "count", NODES, "dice", random.doubles(2 * NODES, 0, 100).toArray());
        run(
                "UNWIND $arcs AS arc MATCH (a:P {id: arc[0]}), (b:P {id: arc[1]}) CREATE (a)-[:R {w: 1 + arc[2]}]->(b)",
                "arcs",
                Stream.generate(() -> random.ints(3, 0, NODES).toArray())
                        .limit(3 * NODES)
                        .toList());
        run("CREATE (a:Stop)-[:NEXT]->(:Stop)-[:NEXT]->(:Stop)-[:NEXT]->(a)");
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', positionProperty: 'at'})");
        run("CALL milepost.graph.project('acyclic', '*', 'OF')");
        run("CALL milepost.graph.project('ring', 'Stop', 'NEXT', {orientation: 'UNDIRECTED'})");
        run("CALL milepost.oracle.build('fast', 'g', {method: 'labels'})");
        run("CALL milepost.oracle.build('safe', 'g', {answers: 'resilience'})");
        run(
                "CALL milepost.tracks.project('tracks', 'Fix', {entityRelationship: 'OF', timeProperty: 't', positionProperty: 'at'})");
        run("CALL milepost.grouping.build('near', 'tracks', {distance: 2})");
        awaitSettled("fast");
        return run("MATCH (n:P) RETURN id(n) ORDER BY n.id").stream()
                .<Object>map(row -> VirtualValues.node(row.get(0).asLong()))
                .toList();
    }

    @SuppressWarnings("try") // Procedures need an open statement, which is not otherwise used.
    private static <T> void assertWorkersAgree(Function<Procedures, List<T>> job) {
        List<List<T>> together = onWorkers(job);
        try (Transaction transaction = Harness.database().beginTx();
                Statement unused =
                        ((InternalTransaction) transaction).kernelTransaction().acquireStatement()) {
            List<T> alone = job.apply(
                    ((InternalTransaction) transaction).kernelTransaction().procedures());
            for (List<T> answers : together) {
                assertThat(IntStream.range(0, alone.size())
                                .filter(i -> !answers.get(i).equals(alone.get(i))))
                        .as("the calls whose answers differ")
                        .isEmpty();
            }
        }
    }

    @SuppressWarnings("try") // Contexts need an open statement, which is not otherwise used.
    private static <T> List<T> onWorkers(Function<Procedures, T> job) {
        try (Transaction transaction = Harness.database().beginTx()) {
            KernelTransaction kernel = ((InternalTransaction) transaction).kernelTransaction();
            try (Statement unused = kernel.acquireStatement()) {
                List<ExecutionContext> contexts = Stream.generate(kernel::createExecutionContext)
                        .limit(WORKERS)
                        .toList();
                Phaser start = new Phaser(WORKERS);
                List<T> results = inParallel(WORKERS, worker -> {
                    start.arriveAndAwaitAdvance();
                    try {
                        return job.apply(contexts.get(worker).procedures());
                    } finally {
                        contexts.get(worker).complete();
                    }
                });
                contexts.forEach(ExecutionContext::close);
                return results;
            }
        }
    }

    private static AnyValue evaluate(Procedures kernel, Call call) {
        try {
            return kernel.functionCall(
                    kernel.functionGet(qualified(call), CYPHER).id(), arguments(call), ProcedureCallContext.EMPTY);
        } catch (ProcedureException e) {
            throw new AssertionError(call.name(), e);
        }
    }

    private static List<List<AnyValue>> rows(Procedures kernel, Call call) {
        try (var found = kernel.procedureCallRead(
                kernel.procedureGet(qualified(call), CYPHER).id(), arguments(call), ProcedureCallContext.EMPTY)) {
            List<List<AnyValue>> rows = new ArrayList<>();
            while (found.hasNext()) {
                rows.add(List.of(found.next()));
            }
            return rows;
        } catch (ProcedureException e) {
            throw new AssertionError(call.name(), e);
        }
    }

    private static AnyValue[] arguments(Call call) {
        return call.arguments().stream().map(ValueUtils::of).toArray(AnyValue[]::new);
    }

    private static QualifiedName qualified(Call call) {
        String[] parts = (PREFIX + call.name()).split("\\.", -1);
        return new QualifiedName(Arrays.copyOf(parts, parts.length - 1), parts[parts.length - 1]);
    }

    private static Object point(double x, double y) {
        return Values.pointValue(CoordinateReferenceSystem.CARTESIAN, x, y);
    }

    private static List<String> procedures(boolean threadSafe) {
        return ours(registry()
                .getAllProcedures(CYPHER)
                .filter(call -> call.threadSafe() == threadSafe)
                .map(call -> call.name()));
    }

    private static List<String> functions(boolean threadSafe) {
        return ours(registry()
                .getAllNonAggregatingFunctions(CYPHER)
                .filter(call -> call.threadSafe() == threadSafe)
                .map(UserFunctionSignature::name));
    }

    private static ProcedureView registry() {
        return Harness.component(GlobalProcedures.class).getCurrentView();
    }

    private static List<String> ours(Stream<QualifiedName> names) {
        return names.map(QualifiedName::toString)
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .toList();
    }
}

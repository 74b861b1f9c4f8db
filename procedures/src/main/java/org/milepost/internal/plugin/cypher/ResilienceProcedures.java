package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.connectivity.Failures;
import org.milepost.internal.analysis.connectivity.Resilience;
import org.milepost.internal.config.Config;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.resilience.ResilienceOracle;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserFunction;

/** Single points of failure. */
public final class ResilienceProcedures extends CypherSurface {
    /** The nodes of one block. */
    public record BlockRow(List<Node> nodes) {}

    @Procedure(name = "milepost.critical.nodes", mode = Mode.READ)
    @Description("Yields the nodes whose loss splits a strong component. Ignores weights and loops.")
    public Stream<Rows.OfNode> criticalNodes(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config.of(config);
        GraphSnapshot snapshot = graph(graphName);
        return nodes(snapshot, compute(1, work -> new Failures(snapshot.graph(), work).criticalNodes()));
    }

    @Procedure(name = "milepost.critical.relationships", mode = Mode.READ)
    @Description(
            "Yields the relationships whose loss splits a strong component; a doubled one never does. Ignores weights and loops.")
    public Stream<Rows.OfRelationship> criticalRelationships(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config.of(config);
        GraphSnapshot snapshot = graph(graphName);
        return relationships(snapshot, compute(1, work -> new Failures(snapshot.graph(), work).criticalEdges()));
    }

    @Procedure(name = "milepost.critical.blocks", mode = Mode.READ)
    @Description(
            "Yields the largest sets of nodes that no single loss parts. Key: kind, one of resilient, twoVertex, twoEdge. Ignores weights and loops.")
    public Stream<BlockRow> blocks(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Failures.Kind kind = kind(config);
        GraphSnapshot snapshot = graph(graphName);
        return stream(
                1,
                work -> new Failures(snapshot.graph(), work)
                        .blocks(kind).stream().map(block -> new BlockRow(nodeList(snapshot, block, work))));
    }

    @UserFunction("milepost.resilient")
    @Description(
            "Returns whether a and b reach each other, and still do after the loss of any third node. Key: kind, one of resilient, twoVertex, twoEdge.")
    public @Nullable Boolean resilient(
            @Name("oracleName") @Nullable String name,
            @Name("a") @Nullable Node a,
            @Name("b") @Nullable Node b,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Failures.Kind kind = kind(config);
        if (name == null || a == null || b == null) {
            return null;
        }
        return withResilience(name, (resilience, nodes) -> {
            int first = locate(nodes, a, name);
            int second = locate(nodes, b, name);
            return (first == ABSENT || second == ABSENT) ? a.equals(b) : resilience.related(first, second, kind);
        });
    }

    @UserFunction("milepost.weakLink")
    @Description(
            "Returns a third node whose loss parts a and b; null if there is none, or if they do not reach each other anyway.")
    public @Nullable Node weakLink(
            @Name("oracleName") @Nullable String name, @Name("a") @Nullable Node a, @Name("b") @Nullable Node b) {
        if (name == null || a == null || b == null) {
            return null;
        }
        return withResilience(name, (resilience, nodes) -> {
            int first = locate(nodes, a, name);
            int second = locate(nodes, b, name);
            int link = first == ABSENT || second == ABSENT ? Resilience.NO_NODE : resilience.weakLink(first, second);
            return link == Resilience.NO_NODE ? null : nodes.node(caller.transaction(), link);
        });
    }

    @UserFunction("milepost.weakRelationship")
    @Description(
            "Returns a relationship whose loss parts a and b; null if there is none, or if they do not reach each other anyway.")
    public @Nullable Relationship weakRelationship(
            @Name("oracleName") @Nullable String name, @Name("a") @Nullable Node a, @Name("b") @Nullable Node b) {
        if (name == null || a == null || b == null) {
            return null;
        }
        return withResilience(name, (resilience, nodes) -> {
            int first = locate(nodes, a, name);
            int second = locate(nodes, b, name);
            int edge = first == ABSENT || second == ABSENT ? Resilience.NO_EDGE : resilience.weakEdge(first, second);
            return edge == Resilience.NO_EDGE ? null : nodes.relationship(caller.transaction(), edge);
        });
    }

    private static Failures.Kind kind(@Nullable Map<String, Object> config) {
        return Config.of(config, List.of("kind")).choice("kind", Failures.Kind.RESILIENT);
    }

    private <T extends @Nullable Object> T withResilience(
            String name, BiFunction<Resilience, ProjectedGraph, T> question) {
        return askIndex(
                name,
                oracle -> oracle.answers() == Answers.RESILIENCE,
                () ->
                        "This call needs an oracle built with answers: 'resilience'. Build one on the graph, and name it.",
                built -> question.apply(((ResilienceOracle) built.build().oracle()).resilience(), built.graph()));
    }
}

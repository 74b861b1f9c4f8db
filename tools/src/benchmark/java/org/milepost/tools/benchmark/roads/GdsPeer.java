package org.milepost.tools.benchmark.roads;

import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** The Graph Data Science library's way to each answer. Rows are {@code source, target, distance}, reachable only. */
public record GdsPeer(Session session) {
    public Record project() {
        return session.run("CALL gds.graph.project('roads', 'Junction', 'ROAD', {relationshipProperties: 'length'})")
                .single();
    }

    void drop() {
        session.run("CALL gds.graph.drop('roads', false) YIELD graphName RETURN graphName")
                .consume();
    }

    public List<Record> distances(List<List<Object>> pairs) {
        return session.run("""
                UNWIND $pairs AS pair
                MATCH (a:Junction {id: pair[0]}), (b:Junction {id: pair[1]})
                CALL gds.shortestPath.dijkstra.stream('roads',
                        {sourceNode: a, targetNode: b, relationshipWeightProperty: 'length'})
                YIELD totalCost
                RETURN a.id AS source, b.id AS target, totalCost AS distance""", Map.of("pairs", pairs)).list();
    }

    /** One search for each source, which ends when it has met every target. */
    List<Record> matrix(List<Object> sources, List<Object> targets) {
        return session.run("""
                MATCH (b:Junction) WHERE b.id IN $targets
                WITH collect(b) AS targets
                MATCH (a:Junction) WHERE a.id IN $sources
                CALL gds.shortestPath.dijkstra.stream('roads',
                        {sourceNode: a, targetNodes: targets, relationshipWeightProperty: 'length'})
                YIELD targetNode, totalCost
                RETURN a.id AS source, gds.util.asNode(targetNode).id AS target, totalCost AS distance""", Map.of("sources", sources, "targets", targets)).list();
    }
}

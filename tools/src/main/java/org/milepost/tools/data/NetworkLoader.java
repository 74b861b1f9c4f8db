package org.milepost.tools.data;

import java.util.Arrays;
import java.util.List;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** Stores a network over Bolt as {@code (:Junction {id, name, location})-[:ROAD {length, name}]->(:Junction)}. */
public final class NetworkLoader {
    private static final String CREATE_JUNCTIONS = """
            UNWIND $rows AS row
            CREATE (junction:Junction {id: row[0], name: row[1], location: row[2]})
            RETURN collect(elementId(junction))""";
    private static final String CREATE_ROADS = """
            UNWIND $rows AS row
            MATCH (source) WHERE elementId(source) = row[0]
            MATCH (target) WHERE elementId(target) = row[1]
            CREATE (source)-[:ROAD {length: row[2], name: row[3]}]->(target)""";

    private NetworkLoader() {}

    /** Adds the network to the database and indexes the junctions' ids. Returns their element ids, in order. */
    public static List<String> load(Driver driver, Network network, Progress progress) {
        try (Session session = driver.session()) {
            BatchWriter writer = new BatchWriter(session, progress);
            List<String> elementIds = writer.create(
                    "junctions",
                    network.junctions(),
                    junction -> Arrays.asList(junction.id(), junction.name(), junction.location()),
                    CREATE_JUNCTIONS);
            writer.write(
                    "roads",
                    network.roads(),
                    road -> Arrays.asList(
                            elementIds.get(road.source()), elementIds.get(road.target()), road.length(), road.name()),
                    CREATE_ROADS);
            session.run("CREATE INDEX junction_id IF NOT EXISTS FOR (junction:Junction) ON (junction.id)")
                    .consume();
            session.run("CALL db.awaitIndexes(600)").consume();
            return elementIds;
        }
    }

    /** Deletes every junction and its roads. */
    public static void clear(Driver driver) {
        try (Session session = driver.session()) {
            session.run(
                            "MATCH (junction:Junction) CALL (junction) { DETACH DELETE junction } IN TRANSACTIONS OF 10000 ROWS")
                    .consume();
        }
    }
}

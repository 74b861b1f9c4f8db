package org.milepost.tools.data;

import java.util.Arrays;
import java.util.List;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/**
 * Stores movements over Bolt as {@code (:Fix {entity, time, location})-[:OF]->(:Entity {id, name})}. A fix names its
 * entity both ways, so that either can be projected.
 */
public final class MovementLoader {
    private static final String CREATE_ENTITIES = """
            UNWIND $rows AS row
            CREATE (entity:Entity {id: row[0], name: row[1]})
            RETURN collect(elementId(entity))""";
    private static final String CREATE_FIXES = """
            UNWIND $rows AS row
            MATCH (entity) WHERE elementId(entity) = row[0]
            CREATE (:Fix {entity: entity.id, time: row[1], location: row[2]})-[:OF]->(entity)""";

    private MovementLoader() {}

    public static void load(Driver driver, Movements movements, Progress progress) {
        try (Session session = driver.session()) {
            BatchWriter writer = new BatchWriter(session, progress);
            List<String> elementIds = writer.create(
                    "entities", movements.entities(), entity -> List.of(entity.id(), entity.name()), CREATE_ENTITIES);
            writer.write(
                    "fixes",
                    movements.fixes(),
                    fix -> Arrays.asList(elementIds.get(fix.entity()), fix.time(), fix.location()),
                    CREATE_FIXES);
        }
    }
}

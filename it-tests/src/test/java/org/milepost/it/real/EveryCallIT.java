package org.milepost.it.real;

import java.nio.file.Files;
import org.milepost.it.Harness;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Point;
import org.neo4j.driver.types.Relationship;
import java.awt.geom.Point2D;
import java.nio.file.Path;

/** A new call needs a test on real data. This check runs with or without the data. */
class EveryCallIT {
    private static final Path SOURCES = Path.of("src/test/java/org/milepost/it/real");

    @Test
    void isNamedByATestOnRealData() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.list(SOURCES)) {
            for (Path file : files.toList()) {
                sources.append(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", ""));
            }
        }
        List<String> calls = Stream.of("SHOW PROCEDURES YIELD name", "SHOW FUNCTIONS YIELD name")
                .flatMap(show -> Harness.run(show).stream())
                .map(row -> row.get(0).asString())
                .filter(name -> name.startsWith("milepost."))
                .toList();

        assertThat(calls).isNotEmpty().filteredOn(name -> sources.indexOf(name + "(") < 0).as("calls that no test in %s makes", SOURCES).isEmpty();
    }
}

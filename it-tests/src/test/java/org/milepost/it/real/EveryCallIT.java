package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.it.Harness;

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

        assertThat(calls)
                .isNotEmpty()
                .filteredOn(name -> sources.indexOf(name + "(") < 0)
                .as("calls that no test in %s makes", SOURCES)
                .isEmpty();
    }
}

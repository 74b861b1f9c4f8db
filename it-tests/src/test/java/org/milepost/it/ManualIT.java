package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;

/**
 * Runs the Cypher examples of each manual page, in order, on an empty database. A table directly below an example is its
 * printed result, and must match.
 */
class ManualIT extends EmptyDatabase {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern EXAMPLE =
            Pattern.compile("```cypher\n(.*?)\n```\n(?:\n((?:\\|[^\n]*\n)+))?", Pattern.DOTALL);

    static List<Path> pagesWithExamples() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(DOCS)) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md")
                        && EXAMPLE.matcher(Files.readString(file)).find()) {
                    pages.add(file);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void examplesGiveThePrintedResults(Path page) throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(page));
        while (example.find()) {
            List<Record> rows = List.of();
            for (String statement :
                    Pattern.compile(";(\n|$)").splitAsStream(example.group(1)).toList()) {
                rows = run(statement);
            }
            if (example.group(2) != null) {
                assertThat(print(rows)).as(example.group(1)).isEqualTo(example.group(2));
            }
        }
    }

    private static String print(List<Record> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        List<String> keys = rows.get(0).keys();
        return line(keys.stream()) + "|---".repeat(keys.size()) + "|\n"
                + rows.stream()
                        .map(row -> line(row.values().stream().map(value -> String.valueOf(value.asObject()))))
                        .collect(Collectors.joining());
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}

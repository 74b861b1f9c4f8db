package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.Record;

/** The manual's examples. A table directly below a Cypher example is its printed result. */
public final class Manual {
    public static final Path DOCS = Path.of("../docs");

    private static final Pattern EXAMPLE =
            Pattern.compile("```cypher\n(.*?)\n```\n(?:\n((?:\\|[^\n]*\n)+))?", Pattern.DOTALL);

    private Manual() {}

    public static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** Runs a page's examples in order, except those that {@code applies} turns down. */
    public static void check(Path page, Predicate<String> applies, Function<String, List<Record>> run)
            throws IOException {
        for (MatchResult example : EXAMPLE.matcher(Files.readString(page))
                .results()
                .filter(found -> applies.test(found.group(1)))
                .toList()) {
            List<String> statements =
                    Pattern.compile(";(\n|$)").splitAsStream(example.group(1)).toList();
            List<Record> rows = List.of();
            for (String statement : statements) {
                rows = run.apply(statement);
            }
            if (example.group(2) != null
                    || statements.get(statements.size() - 1).matches("(?s).*(RETURN|YIELD).*")) {
                assertThat(print(rows)).as("%s: %s", page, example.group(1)).isEqualTo(example.group(2));
            }
        }
    }

    /** The code blocks of one language on a page. */
    public static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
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

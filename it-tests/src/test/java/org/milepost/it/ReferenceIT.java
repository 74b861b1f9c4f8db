package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** What the server says it offers, against the reference page and the pinned signatures. */
class ReferenceIT extends EmptyDatabase {
    private static final String OURS = " WHERE name STARTS WITH 'milepost.' RETURN * ORDER BY name";
    private static final Map<String, Object> DUMMIES =
            Map.of("STRING", "x", "INTEGER", 1, "FLOAT", 1.5, "MAP", Map.of("unheardOf", 1));

    private static List<Record> procedures() {
        return run("SHOW PROCEDURES YIELD *" + OURS);
    }

    private static List<Record> calls() {
        return Stream.concat(procedures().stream(), run("SHOW FUNCTIONS YIELD *" + OURS).stream())
                .toList();
    }

    private static List<String> names(Value fields) {
        return fields.type().name().equals("STRING")
                ? List.of()
                : fields.asList(field -> field.get("name").asString());
    }

    private static String rowOf(Record call) throws IOException {
        String start = "| `" + call.get("name").asString() + "(";
        List<String> rows = Files.readAllLines(Manual.DOCS.resolve("reference.md")).stream()
                .filter(line -> line.startsWith(start))
                .toList();
        assertThat(rows).as(start).hasSize(1);
        return rows.get(0);
    }

    /** A line may be added or gain a column, but a program written against it must keep working. */
    @Test
    void signaturesAreThePinnedOnes() throws IOException {
        List<String> signatures =
                calls().stream().map(call -> call.get("signature").asString()).toList();
        Files.write(Path.of("target/signatures.txt"), signatures);
        assertThat(signatures)
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/signatures.txt")));
    }

    @Test
    void releasedSignaturesAreStillServed() throws IOException {
        Map<String, Signature> served = calls().stream()
                .map(call -> Signature.parse(call.get("signature").asString()))
                .collect(Collectors.toMap(Signature::name, signature -> signature));
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/release-0.1.0/signatures.txt"));
        assertThat(lines).isNotEmpty().allSatisfy(line -> {
            Signature released = Signature.parse(line);
            assertThat(served).containsKey(released.name());
            Signature now = served.get(released.name());
            int count = released.arguments().size();
            assertThat(now.results()).startsWith(released.results().toArray(String[]::new));
            assertThat(now.arguments()).hasSizeGreaterThanOrEqualTo(count);
            for (int i = 0; i < count; i++) {
                String argument = released.arguments().get(i);
                assertThat(now.arguments().get(i))
                        .isIn(argument, argument.replaceAll(":: .*", ":: ANY"), argument.replaceAll("<.*>", "<ANY>"));
            }
            assertThat(now.arguments().subList(count, now.arguments().size())).allMatch(added -> added.contains(" = "));
        });
    }

    /** The results are a procedure's columns, or a function's type. */
    private record Signature(String name, List<String> arguments, List<String> results) {
        static Signature parse(String line) {
            int open = line.indexOf('(');
            int close = line.indexOf(") :: ");
            return new Signature(
                    line.substring(0, open),
                    items(line.substring(open + 1, close)),
                    items(line.substring(close + 1).replaceAll("^ :: \\(?|\\)$", "")));
        }

        private static List<String> items(String list) {
            return list.isEmpty() ? List.of() : List.of(list.split(", ", -1));
        }
    }

    @Test
    void everyCallIsDescribedAndInTheReference() throws IOException {
        String entryRow = "`"
                + String.join(
                        ", ",
                        run("CALL milepost.graph.project('g', '*', '*')").get(0).keys()) + "`";
        assertThat(Manual.DOCS.resolve("reference.md")).content().contains(entryRow);
        for (Record call : calls()) {
            String row = rowOf(call).replaceAll(" = \\w+", "").replace("entry row", entryRow);
            List<String> columns = names(call.get("returnDescription"));
            assertThat(call.get("description").asString()).matches("[A-Z].{25,}\\.");
            assertThat(row).contains("(" + String.join(", ", names(call.get("argumentDescription"))) + ")`");
            assertThat(row)
                    .contains(
                            columns.isEmpty()
                                    ? "`" + call.get("returnDescription").asString() + "`"
                                    : "`" + String.join(", ", columns) + "`");
        }
    }

    @Test
    void everyKeyIsInTheReference() throws IOException {
        String reference = Files.readString(Manual.DOCS.resolve("reference.md"));
        Set<String> keys = new HashSet<>();
        for (Record call : procedures()) {
            if (names(call.get("argumentDescription")).contains("config")) {
                List<Object> arguments = call.get("argumentDescription")
                        .asList(argument -> DUMMIES.get(argument.get("type").asString()));
                String list = IntStream.range(0, arguments.size())
                        .mapToObj(i -> "$a[" + i + "]")
                        .collect(Collectors.joining(", "));
                String error = refusal("CALL " + call.get("name").asString() + "(" + list + ")", "a", arguments)
                        .hasMessageContaining("Unknown config key")
                        .actual()
                        .getMessage();
                Pattern.compile("'(\\w+)'")
                        .matcher(error.substring(error.indexOf("unheardOf") + 10))
                        .results()
                        .forEach(key -> keys.add(key.group(1)));
            }
        }
        assertThat(keys)
                .contains("watch", "touching")
                .allSatisfy(key -> assertThat(reference).containsPattern("\n\\| [^|]*`" + key + "`"));
    }
}

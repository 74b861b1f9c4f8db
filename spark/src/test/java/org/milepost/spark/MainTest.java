package org.milepost.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.MilepostException;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            route                                             | no job 'route'. Use labels, pairs, groups
            labels --edges e.csv                              | --output is required
            labels --edges --output o.csv                     | --edges needs a value
            labels --edges e.csv o.csv                        | 'o.csv' belongs to no option
            labels --edges e.csv --edges=f.csv                | --edges is given twice
            labels --egdes e.csv                              | no option --egdes. Use --edges,
            labels --overwrite=false                          | --overwrite takes no value
            labels --edges e.csv --output o                   | --output 'o' names no table
            labels --edges e.csv --output neo4j:Junction      | names no table
            labels --edges e.csv --output neo4j:label:A`)--(b | cannot be a name
            labels --edges e.csv --output neo4j:type:R:A:i,d  | 'i,d' cannot be a name
            labels --edges e.csv --output o.csv               | There is nothing at
            pairs --pairs p.csv --output o.csv                | exactly one of --edges and --labels
            pairs --pairs p.csv --output o.csv --labels l.csv --weight km    | --weight goes with --edges
            pairs --pairs p.csv --output o.csv --labels l.csv --answers path | one of distance, reachability
            """)
    void saysWhatIsWrongWithACommandLine(String line, String message) {
        assertThatThrownBy(() -> LocalSpark.run(line.split(" ")))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining(message);
    }

    @Test
    void helpListsJobsAndOptions() {
        assertThat(printedBy("--help")).contains("labels", "pairs", "groups");
        assertThat(printedBy("pairs", "--help")).contains("--whenAbsent", "--overwrite", "neo4j:label:LABEL");
    }

    private static String printedBy(String... words) {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            LocalSpark.run(words);
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8);
    }
}

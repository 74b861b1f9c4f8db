package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.milepost.api.Labels;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/** Where {@code auto} chooses {@code blocks} for a forest, for which the jar of commit abd36f5 chose {@code labels}. */
class ForestLabelsTest {
    /** Some nodes, and the labels that that jar gave them. */
    private static final Path STORED = Path.of("src/test/resources/release-0.1.0/forest-labels.tsv");

    private static final long NONCE = 5;
    private static final int NODES = 12_000;

    private final Work work = Work.unlimited();

    private Graph forest() {
        GraphBuilder builder = new GraphBuilder(work);
        for (int node = 1; node < NODES; node++) {
            if (node % 5000 > 0) {
                builder.addEdge(node - 1 - node * node % 97 % node, node, 1 + node % 13, true);
            }
        }
        return builder.build(NODES);
    }

    @Test
    void theLabelsBesideItCombineWithTheReleasedOnes() throws IOException {
        Map<Integer, byte[]> stored = Files.readAllLines(STORED).stream()
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(
                        cells -> Integer.valueOf(cells[0]),
                        cells -> HexFormat.of().parseHex(cells[1])));
        Build auto = new Build(
                Answerer.of(KeyedGraph.of(forest(), work)), OracleOptions.of("auto"), null, false, () -> {}, work);
        Distances blocks = (Distances) auto.oracle();

        assertThat(auto.oracle().method()).isEqualTo("blocks");
        assertThat(stored).isNotEmpty().allSatisfy((source, label) -> {
            for (int target = 0; target < NODES; target += 37) {
                assertThat(Labels.distance(label, auto.label(target, NONCE, work)))
                        .isEqualTo(blocks.distance(source, target, work));
            }
        });
    }
}

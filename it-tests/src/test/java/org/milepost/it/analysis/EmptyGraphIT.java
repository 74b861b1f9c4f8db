package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EmptyGraphIT extends SquareWithTail {
    @Test
    void anEmptyGraphGivesNoRows() {
        run("MATCH (n) DETACH DELETE n");
        for (String call : List.of(
                "components",
                "longestPath",
                "critical.nodes",
                "critical.relationships",
                "critical.blocks",
                "triangles",
                "triangles.count",
                "independentSet",
                "random.rewire",
                "treewidth.bags",
                "crossings")) {
            assertThat(run("CALL milepost." + call + "('g')")).as(call).isEmpty();
        }
    }
}

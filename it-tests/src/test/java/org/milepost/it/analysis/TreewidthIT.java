package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TreewidthIT extends SquareWithTail {
    @Test
    void aCliqueOfFourHasWidthThreeAndTheBagsFormOneTree() {
        assertThat(table("CALL milepost.treewidth('g')")).containsExactly(List.of(3L, 3L));
        assertThat(
                        table(
                                "CALL milepost.treewidth.bags('g') YIELD parent, nodes RETURN count(*) - count(parent), max(size(nodes))"))
                .containsExactly(List.of(1L, 4L));
    }
}

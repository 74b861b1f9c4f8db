package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrianglesIT extends SquareWithTail {
    @ParameterizedTest
    @ValueSource(strings = {"heap", "disk"})
    void trianglesAreListedAndCountedInEitherStorage(String storage) {
        run("CALL milepost.graph.project('t', 'P', 'R', {storage: $storage})", "storage", storage);
        assertThat(column("CALL milepost.triangles('t') YIELD a, b, c RETURN a.id + b.id + c.id"))
                .containsExactlyInAnyOrder(6L, 7L, 8L, 9L);
        assertThat(
                        table(
                                "CALL milepost.triangles.count('t') YIELD node, triangles, clusteringCoefficient WHERE node.id > 2 RETURN triangles, clusteringCoefficient ORDER BY node.id"))
                .containsExactly(List.of(3L, 1.0), List.of(3L, 0.5), List.of(0L, 0.0), List.of(0L, 0.0));
    }
}

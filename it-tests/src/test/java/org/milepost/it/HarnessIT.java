package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The other tests lean on APOC as a second opinion, so its absence should fail here first. */
class HarnessIT {
    @Test
    void apocFindsShortestPaths() {
        double weight = Harness.single("""
                        CREATE (a:HarnessProbe)-[:PROBE {length: $length}]->(b:HarnessProbe)
                        WITH a, b
                        CALL apoc.algo.dijkstra(a, b, 'PROBE>', 'length') YIELD weight
                        DETACH DELETE a, b
                        RETURN weight""", "length", 2.5).asDouble();

        assertThat(weight).isEqualTo(2.5);
    }

    @Test
    void apocMakesVirtualNodes() {
        assertThat(Harness.single("RETURN apoc.create.vNode(['Virtual'], {})")
                        .asNode()
                        .labels())
                .containsExactly("Virtual");
    }
}

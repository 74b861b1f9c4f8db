package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PlanarityIT extends ProjectedNetwork {
    @Test
    void aNetworkIsPlanarUntilFiveNodesAreAllLinked() {
        assertThat(value("RETURN [milepost.planar('g'), milepost.planar(null)]"))
                .isEqualTo(Arrays.asList(true, null));
        run("MATCH (a:P), (b:P) WHERE a.id < b.id CREATE (a)-[:R {w: 1}]->(b)");
        assertThat(value("RETURN milepost.planar('g')")).isEqualTo(false);
    }
}

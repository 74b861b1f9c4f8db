package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllPairsIT extends ProjectedNetwork {
    private static final String PAIRS =
            "CALL milepost.allPairs('g', $config) YIELD source, target, distance RETURN source.id + '>' + target.id + ':' + distance";

    @ParameterizedTest
    @ValueSource(strings = {"auto", "dijkstra", "phased", "dag", "johnson", "floydWarshall"})
    void everyMethodGivesAllPairsOrTheNearestAmongSome(String method) {
        assertThat(column(PAIRS, "config", Map.of("method", method)))
                .containsExactlyInAnyOrder("1>2:2.0", "1>3:2.0", "1>4:3.5", "2>3:0.0", "2>4:1.5", "3>4:1.5");
        assertThat(column(
                        "MATCH (n:P WHERE n.id <> 3) WITH collect(n) AS among "
                                + PAIRS.replace("$config", "{method: $method, among: among, k: 1}"),
                        "method",
                        method))
                .containsExactlyInAnyOrder("1>2:2.0", "2>4:1.5");
    }

    @Test
    void hagerupNamesAWeightThatItCannotTake() {
        String id = (String) value("MATCH (:P {id: 3})-[r:R]->() RETURN elementId(r)");
        Map<String, Object> config = Map.of("method", "hagerup");
        refusal(PAIRS, "config", config).hasMessageContainingAll("whole weights", "1.5", id, "'dijkstra'");
        run("MATCH (:P {id: 3})-[r:R]->() SET r.w = -1");
        refusal(PAIRS, "config", config).hasMessageContainingAll("zero or more", id);
        run("MATCH ()-[r:R {w: -1}]->() SET r.w = 1");
        assertThat(column(PAIRS, "config", config))
                .containsExactlyInAnyOrder("1>2:2.0", "1>3:2.0", "1>4:3.0", "2>3:0.0", "2>4:1.0", "3>4:1.0");
    }

    @Test
    void cyclesAreShown() {
        String id =
                (String) value("MATCH (a:P {id: 1}), (d:P {id: 4}) CREATE (d)-[r:R {w: -3}]->(a) RETURN elementId(r)");
        assertThat(column(PAIRS, "config", Map.of())).contains("4>3:-1.0");
        refusal(PAIRS, "config", Map.of("method", "dag")).hasMessageContainingAll("without cycles", id);
        refusal(PAIRS, "config", Map.of("method", "phased"))
                .hasMessageContainingAll("zero or more", "without cycles", id);
        run("MATCH ()-[r:R {w: -3}]->() SET r.w = -4");
        refusal(PAIRS, "config", Map.of()).hasMessageContainingAll("negative cycle weighs -0.5", id);
    }
}

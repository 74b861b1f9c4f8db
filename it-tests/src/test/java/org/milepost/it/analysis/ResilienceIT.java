package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResilienceIT extends SquareWithTail {
    @Test
    void theResilienceOracleFollowsTheData() {
        run("CALL milepost.oracle.build('r', 'g', {answers: 'resilience'})");
        String ask =
                "MATCH (a:P {id: 1}), (b:P {id: $b}) RETURN toString(milepost.resilient($name, a, b)) + ' ' + coalesce(milepost.weakLink($name, a, b).id, '-')";
        assertThat(Stream.of(1, 3, 5, 6).map(b -> value(ask, "name", "r", "b", b)))
                .containsExactly("true -", "true -", "false 4", "false -");
        run("MATCH (a:P {id: 2}), (b:P {id: 5}) CREATE (a)-[:R {w: 1}]->(b)-[:R {w: 1}]->(a)");
        assertThat(value(ask, "name", "r", "b", 5)).isEqualTo("true -");
        refusal(ask, "name", "g", "b", 5).hasMessageContaining("answers: 'resilience'");
        for (String function : List.of("distance", "reachable", "path")) {
            refusal("MATCH (a:P) RETURN milepost." + function + "('r', a, a)")
                    .hasMessageContaining("answers resilience");
        }
    }
}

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

    @Test
    void doublingTheWeakRelationshipMendsThePair() {
        run("CALL milepost.oracle.build('r', 'g', {answers: 'resilience'})");
        String kinds =
                "MATCH (a:P {id: $a}), (b:P {id: 5}) RETURN [kind IN ['resilient', 'twoEdge', 'twoVertex'] | milepost.resilient('r', a, b, {kind: kind})]";
        String weak = "MATCH (a:P {id: 4}), (b:P {id: $b}) WITH milepost.weakRelationship('r', a, b) AS r ";
        assertThat(value(kinds, "a", 4)).isEqualTo(List.of(true, false, false));
        assertThat(value(weak + "RETURN [startNode(r).id, endNode(r).id]", "b", 5))
                .isEqualTo(List.of(5L, 4L));
        assertThat(Stream.of(1, 4, 6).map(b -> value(weak + "RETURN r", "b", b)))
                .containsOnlyNulls();

        run(weak + "WITH startNode(r) AS a, endNode(r) AS b CREATE (a)-[:R {w: 1}]->(b)", "b", 5);

        assertThat(value(kinds, "a", 4)).isEqualTo(List.of(true, true, true));
        assertThat(value(kinds, "a", 1)).isEqualTo(List.of(false, true, false));
        assertThat(value(weak + "RETURN r", "b", 5)).isNull();
        refusal("MATCH (a:P) RETURN milepost.resilient('r', a, a, {kind: 'twoEdges'})")
                .hasMessageContaining("Did you mean 'twoEdge'");
    }
}

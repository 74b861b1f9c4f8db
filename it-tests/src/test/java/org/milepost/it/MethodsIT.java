package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsIT extends EmptyDatabase {
    private static final String ENDS = "MATCH (a:P {id: 1}), (b:P {id: 4}), (lone:P {id: 5}) ";

    @BeforeEach
    void project() {
        createSmallNetwork();
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w'})");
        run(
                "CALL milepost.graph.project('both', 'P', 'R', {relationshipWeightProperty: 'w', orientation: 'UNDIRECTED'})");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'g', {method: 'hubs'}|1",
                "'g', {method: 'table'}|1",
                "'g', {method: 'table', storage: 'disk'}|1",
                "'g', {method: 'planar', epsilon: 0.25}|1.25",
                "'both', {method: 'planar'}|1.1",
                "'both', {method: 'coarse'}|3",
                "'g', {method: 'thin'}|1",
                "'g', {method: 'transit', levels: 2, radius: 1}|1",
                "'g', {method: 'transit', additiveError: 0.1}|1.1"
            })
    void distanceMethodsAnswerAndFollowTheData(String arguments, double stretch) {
        assertThat(row("CALL milepost.oracle.build('o', " + arguments + ")")
                        .get("details")
                        .asMap())
                .containsKey("guarantee");
        assertThat((double) distance("o", 1, 4)).isBetween(3.5, 3.5 * stretch);
        assertThat(distance("o", 1, 5)).isNull();
        run("MATCH ()-[r:R {w: 9}]->() SET r.w = 0.5");
        assertThat((double) distance("o", 1, 4)).isBetween(0.5, 0.5 * stretch);
        assertThat(value(ENDS + "RETURN length(milepost.path('o', a, b))")).isEqualTo(1L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "hubs", "pruned", "planar", "search", "frames"})
    void reachabilityMethodsIgnoreWeightsAndGiveWitnesses(String method) {
        run("MATCH ()-[r:R {w: 9}]->() SET r.w = -9");
        run("CALL milepost.oracle.build('o', 'g', {answers: 'reachability', method: $method})", "method", method);
        assertThat(
                        value(
                                ENDS
                                        + "RETURN [milepost.reachable('o', a, b), milepost.reachable('o', b, a), last(nodes(milepost.path('o', a, b))).id, milepost.path('o', a, lone)]"))
                .isEqualTo(Arrays.asList(true, false, 4L, null));
        refusal(ENDS + "RETURN milepost.distance('o', a, b)").hasMessageContaining("answers reachability");
        String labels = ENDS + "WITH milepost.label('o', a) AS x, milepost.label('o', b) AS y RETURN ";
        if (method.equals("search") || method.equals("pruned") || method.equals("frames")) {
            refusal(labels + "x").hasMessageContaining("has no labels");
        } else {
            assertThat(value(labels + "[milepost.labels.reachable(x, y), milepost.labels.reachable(y, x)]"))
                    .isEqualTo(List.of(true, false));
            refusal(labels + "milepost.labels.distance(x, y)").hasMessageContaining("hold no distances");
        }
    }

    @Test
    void estimatesEveryMethod() {
        assertThat(column("CALL milepost.oracle.estimate('g') YIELD method, fits WHERE NOT fits RETURN method"))
                .containsExactly("coarse", "aStar");
        assertThat(column("CALL milepost.oracle.estimate('g', {answers: 'reachability'})"))
                .containsExactly("hubs", "pruned", "planar", "search", "frames");
    }

    @Test
    void explainsKeysThatDoNotApply() {
        refusal("CALL milepost.oracle.build('o', 'g', {method: 'coarse'})").hasMessageContaining("UNDIRECTED");
        refusal("CALL milepost.oracle.build('o', 'g', {epsilon: 0.5})").hasMessageContaining("method: 'planar'");
        refusal("CALL milepost.oracle.build('o', 'g', {method: 'planar', epsilon: 0})")
                .hasMessageContaining("0 for epsilon");
        refusal("CALL milepost.oracle.build('o', 'g', {answers: 'reachability', method: 'labels'})")
                .hasMessageContaining("'hubs'");
    }
}

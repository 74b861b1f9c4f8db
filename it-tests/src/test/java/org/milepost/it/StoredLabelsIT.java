package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.milepost.api.Labels;

class StoredLabelsIT extends EmptyDatabase {
    private static final String ENDS = "MATCH (a:P {id: 1}), (b:P {id: 4}) ";

    @BeforeEach
    void storeLabels() {
        createSmallNetwork();
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w'})");
        run("CALL milepost.oracle.build('o', 'g')");
        run("MATCH (n:P) SET n.label = milepost.label('o', n)");
    }

    @Test
    void answerWithNoOracleInCypherAndInJava() {
        run("CALL milepost.drop('g')");
        assertThat(value(ENDS + """
                RETURN [milepost.labels.distance(a.label, b.label), milepost.labels.distance(b.label, a.label),
                  milepost.labels.reachable([x IN a.label | x], b.label), milepost.labels.reachable(a.missing, b.label)]""")).isEqualTo(Arrays.asList(3.5, null, true, null));
        var row = row(ENDS + "RETURN a.label, b.label");
        assertThat(Labels.distance(row.get(0).asByteArray(), row.get(1).asByteArray()))
                .isEqualTo(3.5);
    }

    @Test
    void mixOnlyWithinOneBuildOfTheSameData() {
        String mixed = ENDS + "RETURN milepost.labels.distance(a.label, milepost.label('o', b))";
        run("CALL milepost.refresh('g')");
        assertThat(value(mixed)).isEqualTo(3.5);
        run("MATCH ()-[r:R {w: 9}]->() SET r.w = 1");
        refusal(mixed).hasMessageContaining("different builds");
    }

    @Test
    void badLabelsAreExplained() {
        refusal(ENDS + "RETURN milepost.labels.distance(a.label[..-2], b.label)")
                .hasMessageContaining("truncated");
        refusal(ENDS + "RETURN milepost.labels.distance('text', b.label)").hasMessageContaining("'text' for a");
        refusal(ENDS + "RETURN milepost.label('g', a)").hasMessageContaining("Build an oracle");
    }
}

package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

class TimelineIT extends TrackFixtures {
    @Test
    void drawsTheTimelineWithCaptions() {
        createRelay();
        Record picture = row("CALL milepost.timeline('g')");
        assertThat(picture.get("nodes").asList(node -> node.get("name").asString()))
                .containsExactly("start 0", "start 4", "merge 4", "split 6", "end 6", "end 10");
        assertThat(picture.get("relationships")
                        .asList(edge -> edge.asRelationship().type()))
                .containsExactly("a, b, c", "d", "a, b, c +1", "a, c, d", "b");
        assertThat(picture.get("truncated").asBoolean()).isFalse();
        assertThat(
                        table(
                                "CALL milepost.timeline('g', {limit: 3}) YIELD relationships, truncated RETURN size(relationships), truncated"))
                .containsExactly(List.of(2L, true));
    }
}

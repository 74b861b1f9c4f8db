package org.milepost.internal.trajectory.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.junit.jupiter.api.Test;

class EntityKeyTest {
    @Test
    void aUuidNamesAnEntityAndDiffersFromItsText() {
        UUID id = new UUID(1, 2);
        assertThat(EntityKey.of(id)).isEqualTo(new UUID(1, 2));
        assertThat(EntityKey.ORDER.compare(id, new UUID(1, 3))).isNegative();
        assertThat(EntityKey.ORDER.compare(id, id.toString())).isNotZero();
    }
}

package org.milepost.testing;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;

class SlowPropertiesTest {
    private int tries;

    @Property(tries = 10)
    void aSlowRunTriesFiveTimesAsManySeeds(@ForAll long seed) {
        tries++;
    }

    @AfterProperty
    void checkTheCount() {
        assertThat(tries).isEqualTo(Effort.cases(10, 50));
    }
}

package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class SymmetryTest {
    private final Work work = Work.unlimited();

    @Property(tries = 100)
    void twoWayStreetsAreSymmetricHoweverTheyAreStored(@ForAll long seed) {
        assertThat(Symmetry.holds(RandomGraphs.symmetric(seed, 40), work)).isTrue();
    }
}

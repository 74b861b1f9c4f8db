package org.milepost.tools.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;

class TownTest {
    private final Network town = Town.generate();

    @Test
    void isTheSameEveryTime() {
        assertThat(Town.generate()).isEqualTo(town);
    }

    @Test
    void hasNamedJunctionsOneWayStreetsAndBridges() {
        Set<Road> roads = new HashSet<>(town.roads());

        assertThat(town.junctions()).extracting(Junction::name).doesNotHaveDuplicates();
        assertThat(roads).anyMatch(road -> !roads.contains(opposite(road)));
        assertThat(roads.stream().map(Road::name).distinct())
                .filteredOn(name -> name.endsWith("Bridge"))
                .hasSize(4);
    }

    private static Road opposite(Road road) {
        return new Road(/* source= */ road.target(), /* target= */ road.source(), road.length(), road.name());
    }
}

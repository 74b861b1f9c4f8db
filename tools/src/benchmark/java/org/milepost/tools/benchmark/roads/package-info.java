/**
 * Distance oracles on a road network, with random pairs and no coordinates: as a library beside GraphHopper, and from
 * Cypher beside GDS and an empty function. Nothing is reported unless the peers agree with Milepost on the distances.
 */
@NullMarked
package org.milepost.tools.benchmark.roads;

import org.jspecify.annotations.NullMarked;

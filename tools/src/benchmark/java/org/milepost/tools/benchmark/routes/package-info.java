/**
 * Routes, turns, snapping and nearest candidates on a road network: as a library beside GraphHopper, and from Cypher
 * beside GDS and Milepost's own plainer calls. Where two sides answer the same question, the run stops unless they agree.
 */
@NullMarked
package org.milepost.tools.benchmark.routes;

import org.jspecify.annotations.NullMarked;

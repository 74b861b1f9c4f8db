/** Trajectory grouping, as a library and through Cypher: speed, growth, size, and agreement with published labels. */
@NullMarked
package org.milepost.tools.benchmark.tracks;

import org.jspecify.annotations.NullMarked;

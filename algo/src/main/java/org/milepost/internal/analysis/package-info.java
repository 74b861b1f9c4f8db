/**
 * Questions about a whole graph in memory, a subpackage for each: all pairs, traversals, connectivity under failures,
 * triangles, spanners, treewidth and others. They keep no index, and run once for each call.
 */
@NullMarked
package org.milepost.internal.analysis;

import org.jspecify.annotations.NullMarked;

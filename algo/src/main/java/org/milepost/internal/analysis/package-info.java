/**
 * Questions about a whole graph in memory, a subpackage for each: all pairs, traversals, components and longest
 * paths, connectivity under failures, triangles, spanners, treewidth, crossings, independent sets and null models. Each
 * runs once for each call, and only {@code connectivity} leaves an index that can be kept. The {@code disk} package
 * implements the interfaces of {@code traversal} and {@code triangles} too.
 *
 * <p>Costs are for n nodes and m edges, and leave out the graph itself.
 */
@NullMarked
package org.milepost.internal.analysis;

import org.jspecify.annotations.NullMarked;

/**
 * The customizable contraction hierarchy (Dibbelt, Strasser and Wagner, 2014). Eliminating the nodes in a given order
 * yields a tree, and shortcuts from each node to some of its ancestors. Topology ({@code Shortcuts}, in the package
 * {@code order}), weights ({@code Hierarchy}) and query state ({@code HierarchyQuery}) are three types, so new weights
 * repeat only the cheap step. Any order gives exact answers; a good one makes them fast.
 */
@NullMarked
package org.milepost.internal.oracle.hierarchy;

import org.jspecify.annotations.NullMarked;

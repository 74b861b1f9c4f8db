/**
 * The customizable contraction hierarchy of Dibbelt, Strasser and Wagner. Eliminating the nodes in a given order
 * yields a tree and shortcuts from each node to some of its ancestors. Topology ({@link
 * org.milepost.internal.oracle.order.Shortcuts}), weights ({@link org.milepost.internal.oracle.hierarchy.Hierarchy}) and query
 * state are three types, so new weights repeat only the cheap step. Any order gives exact answers; a good one makes
 * them fast.
 */
@NullMarked
package org.milepost.internal.oracle.hierarchy;

import org.jspecify.annotations.NullMarked;

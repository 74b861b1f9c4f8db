/**
 * Traversals, spanning forests and the diameter of a graph on the heap, and the interface that a graph on disk shares.
 * Ties are broken by index in both, so both give the same rows.
 */
@NullMarked
package org.milepost.internal.analysis.traversal;

import org.jspecify.annotations.NullMarked;

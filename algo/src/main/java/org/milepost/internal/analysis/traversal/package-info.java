/**
 * Traversals and spanning forests of a graph on the heap. Ties are broken by index, as they are for a graph on disk,
 * so both give the same rows.
 */
@NullMarked
package org.milepost.internal.analysis.traversal;

import org.jspecify.annotations.NullMarked;

/**
 * Cycle separators and depth-first trees of undirected planar graphs (Arge, Meyer, Toma and Zeh, 2001).
 *
 * <p>The source takes a drawing as given. Here {@link org.milepost.internal.disk.planar.Embedding} finds one on the heap,
 * so the whole is <em>semi-external</em>. Every later step is a scan, a sort or a join of
 * {@link org.milepost.internal.disk.planar.Table}s, or a search of the other disk packages.
 *
 * <p>A <em>drawing</em> is a table of tail, arc and head, sorted. An edge is an arc each way. Arcs have distinct numbers,
 * which rise with the tail and then in the order around it, so dropping edges leaves a drawing.
 */
@NullMarked
package org.milepost.internal.disk.planar;

import org.jspecify.annotations.NullMarked;

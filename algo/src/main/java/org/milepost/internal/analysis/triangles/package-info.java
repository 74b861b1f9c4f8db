/**
 * Triangles of a graph without its directions, loops and parallel edges: found on the heap here, and through the same
 * interface on disk.
 */
@NullMarked
package org.milepost.internal.analysis.triangles;

import org.jspecify.annotations.NullMarked;

/**
 * Triangles of a graph without its directions, loops and parallel edges. With every edge pointed at its end of higher
 * degree, each triangle has one lowest corner and no node has many successors, so the time is O(m) times the arboricity
 * (Chiba and Nishizeki).
 */
@NullMarked
package org.milepost.internal.analysis.triangles;

import org.jspecify.annotations.NullMarked;

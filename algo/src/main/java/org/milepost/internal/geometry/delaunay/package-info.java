/**
 * Delaunay triangulations and local routing on them. JTS proposes the triangles. Its arithmetic rounds, so they are
 * checked, replaced by a plain sweep's if they do not tile the hull, and flipped with exact tests until every circle is empty.
 */
@NullMarked
package org.milepost.internal.geometry.delaunay;

import org.jspecify.annotations.NullMarked;

/**
 * The Reeb graph: how the components of the contacts start, merge, split and end. With it come the ranked times, the
 * contacts by rank and the dynamic forest from which the sweep in {@code groups} builds it.
 */
@NullMarked
package org.milepost.internal.trajectory.reeb;

import org.jspecify.annotations.NullMarked;

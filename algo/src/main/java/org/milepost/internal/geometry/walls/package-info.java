/**
 * Shortest walks among walls: to a segment, or to wherever a target can be seen (Arkin, Efrat, Knauer, Mitchell, Polishchuk,
 * Rote, Schlipf and Talvitie). A walk bends only at corners, so one tree of shortest paths from the start serves all targets.
 * What a target sees ends in windows, the sight lines past corners, so seeing it means reaching the nearest window. Walks
 * and sight lines may touch walls. What misses a line only by rounding counts as on it.
 */
@NullMarked
package org.milepost.internal.geometry.walls;

import org.jspecify.annotations.NullMarked;

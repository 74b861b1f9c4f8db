/**
 * Exact distances on trees and on graphs that are nearly trees. Every path between two blocks passes the same cut nodes, so
 * a distance is a difference of distances to the root, and at most one distance inside a block.
 */
@NullMarked
package org.milepost.internal.oracle.blocks;

import org.jspecify.annotations.NullMarked;

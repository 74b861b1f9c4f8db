/**
 * Approximate distances from a tree of separators. Where separator labels keep a node's distance to every node of each
 * separator above it, these keep the nearest one alone, and a table inside each separator. On a symmetric graph the
 * detour at most triples a distance.
 */
@NullMarked
package org.milepost.internal.oracle.coarse;

import org.jspecify.annotations.NullMarked;

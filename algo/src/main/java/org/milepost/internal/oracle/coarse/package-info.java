/**
 * Buchholz's approximate separating hierarchical graph. Where separator labels keep a node's distance to every node of
 * each separator above it, this keeps the nearest one alone, and a table inside each separator. On a symmetric graph
 * the detour at most triples a distance.
 */
@NullMarked
package org.milepost.internal.oracle.coarse;

import org.jspecify.annotations.NullMarked;

package org.milepost.internal.analysis.traversal;

/**
 * A node as a traversal reaches it.
 *
 * @param parent -1 for the source
 */
public record Visit(int node, int depth, int parent) {}

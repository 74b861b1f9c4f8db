/**
 * Separator labels: Buchholz's separating hierarchical graph, built on a contraction hierarchy. A node's label lists
 * its distance to each ancestor in the elimination tree, root first, over paths that stay below that ancestor. Every
 * shortest path has a highest node, which is a common ancestor of its ends, so a query is one scan of the prefix that
 * two labels share.
 */
@NullMarked
package org.milepost.internal.oracle.labels;

import org.jspecify.annotations.NullMarked;

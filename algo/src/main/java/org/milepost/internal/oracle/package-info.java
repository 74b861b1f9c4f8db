/**
 * What every oracle method has in common. An <em>oracle</em> is an index on one graph that answers questions about
 * pairs of nodes. Each implements {@code Oracle}, and the other interfaces here say what it can do besides: measure
 * distances, hand out labels, be repaired.
 *
 * <p>The methods are in the subpackages, each behind an {@code OracleMethod}, and {@code select} lists them and chooses
 * among them. Two subpackages serve several methods: {@code order} has the elimination tree, and {@code portable} the
 * format of exported labels.
 *
 * <p>In the bounds, n is the number of nodes and m the number of edges.
 */
@NullMarked
package org.milepost.internal.oracle;

import org.jspecify.annotations.NullMarked;

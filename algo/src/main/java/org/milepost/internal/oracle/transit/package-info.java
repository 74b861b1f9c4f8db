/**
 * Buchholz's suitable vertex sets (2000), known today as transit nodes. A set is <em>suitable</em> for a radius if any
 * two nodes more hops apart have a shortest path that passes a member within that radius of each end. Far pairs are
 * then answered from a table between members, and near pairs by a search. Hops ignore direction. {@code TransitTables}
 * gives the cost.
 */
@NullMarked
package org.milepost.internal.oracle.transit;

import org.jspecify.annotations.NullMarked;

/**
 * Buchholz's suitable vertex sets, known today as transit nodes. A set is suitable for a radius if every shortest path
 * between nodes more hops apart passes a member near each end. Far pairs are then answered from each end's few access
 * nodes and a table between members; near pairs search. Hops ignore direction.
 */
@NullMarked
package org.milepost.internal.oracle.transit;

import org.jspecify.annotations.NullMarked;

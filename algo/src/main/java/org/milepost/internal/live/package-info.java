/**
 * A graph, and oracles on it, that follow changes without making a query wait for a build.
 *
 * <p>A {@code KeyedGraph} is one immutable <em>state</em>: arrays with edits laid over them. A state without edits is
 * <em>compact</em>. A {@code LiveGraph} holds the newest state and hands each edit to its followers.
 *
 * <p>A {@code LiveOracle} is such a follower. Its index takes what changes it can by <em>repair</em>, in place, and a
 * {@code Layer} holds the rest beside it as <em>pending</em>. In the background those are <em>folded</em> in: the index
 * is built again, on the old elimination order if it has one. Whenever the index is behind, a search of the newest
 * state answers.
 *
 * <p>This is the only package that changes an index in place. {@code GuardedIndex} states the protocol.
 */
@NullMarked
package org.milepost.internal.live;

import org.jspecify.annotations.NullMarked;

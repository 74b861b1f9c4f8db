/**
 * A graph, and oracles on it, that follow changes without making a query wait for a build.
 *
 * <p>A {@link org.milepost.internal.live.KeyedGraph} is one immutable state: compact arrays with edits laid over them. A
 * {@link org.milepost.internal.live.LiveGraph} holds the newest state and hands each edit to its followers. A {@link
 * org.milepost.internal.live.LiveOracle} is such a follower. Its index takes what it can by repair, holds the rest
 * beside it, and is <em>folded</em>, that is, built again on the old order, in the background. Whenever the index is
 * behind, a search of the newest state answers.
 *
 * <p>This is the only package that changes an index in place. {@code GuardedIndex} states the protocol.
 */
@NullMarked
package org.milepost.internal.live;

import org.jspecify.annotations.NullMarked;

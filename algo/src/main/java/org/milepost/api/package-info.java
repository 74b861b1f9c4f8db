/**
 * Milepost for Java programs, with no Neo4j. These classes keep working in every later release.
 *
 * <p>For graphs, start from {@link org.milepost.api.DistanceOracle#builder} or {@link
 * org.milepost.api.ReachabilityOracle#builder}. No thread outlives the call that started it. A long call on an oracle or its
 * builder ends with a {@link java.util.concurrent.CancellationException} if its thread is interrupted, and leaves the
 * interrupt pending.
 */
@NullMarked
package org.milepost.api;

import org.jspecify.annotations.NullMarked;

/**
 * Routes under constraints: through stops, round obstacles, within limits, the k shortest, and alternatives. All are
 * searches of the current graph that an oracle's distances steer, so they are exact and need no index of their own.
 * Turns are part of the graph itself: see {@link org.milepost.internal.route.TurnExpansion}.
 */
@NullMarked
package org.milepost.internal.route;

import org.jspecify.annotations.NullMarked;

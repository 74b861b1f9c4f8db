/**
 * Single points of failure in directed graphs: the nodes and edges whose loss splits a strong component, and the sets
 * of nodes that no such loss parts. Start at {@link org.milepost.internal.analysis.connectivity.Failures}.
 */
@NullMarked
package org.milepost.internal.analysis.connectivity;

import org.jspecify.annotations.NullMarked;

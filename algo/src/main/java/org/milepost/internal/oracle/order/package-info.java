/**
 * What follows from an order of the nodes, whatever the weights: the elimination tree and its shortcuts. It is the costly
 * part of several oracles, so they share it, later builds reuse it, and it is saved across restarts.
 */
@NullMarked
package org.milepost.internal.oracle.order;

import org.jspecify.annotations.NullMarked;

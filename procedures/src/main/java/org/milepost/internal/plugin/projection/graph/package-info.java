/**
 * Projects graphs and builds oracles on them. A snapshot holds the arrays, and translates between real nodes and
 * relationships and their dense indexes.
 */
@NullMarked
package org.milepost.internal.plugin.projection.graph;

import org.jspecify.annotations.NullMarked;

/**
 * How build time, memory and query time grow with the size of a road network.
 */
@NullMarked
package org.milepost.tools.benchmark.growth;

import org.jspecify.annotations.NullMarked;

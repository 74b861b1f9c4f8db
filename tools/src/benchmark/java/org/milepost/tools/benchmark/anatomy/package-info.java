/** Where the time of one {@code distance} call inside Cypher goes. */
@NullMarked
package org.milepost.tools.benchmark.anatomy;

import org.jspecify.annotations.NullMarked;

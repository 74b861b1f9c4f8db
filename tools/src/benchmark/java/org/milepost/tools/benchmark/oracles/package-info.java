/**
 * Every oracle method on the graphs that it suits, in the library and through Cypher.
 */
@NullMarked
package org.milepost.tools.benchmark.oracles;

import org.jspecify.annotations.NullMarked;

/** The structure calls at full size: resilience beside a strong-components pass, and triangles beside GDS. */
@NullMarked
package org.milepost.it.benchmark.structure;

import org.jspecify.annotations.NullMarked;

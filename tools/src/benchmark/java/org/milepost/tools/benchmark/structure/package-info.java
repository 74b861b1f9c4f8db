/** The structure calls at full size: resilience beside a strong-components pass, and triangles beside GDS. */
@NullMarked
package org.milepost.tools.benchmark.structure;

import org.jspecify.annotations.NullMarked;

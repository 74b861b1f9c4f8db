/** The geometry calls at the sizes that they are meant for. */
@NullMarked
package org.milepost.tools.benchmark.geometry;

import org.jspecify.annotations.NullMarked;

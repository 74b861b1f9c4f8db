/** The geometry calls at the sizes that they are meant for. */
@NullMarked
package org.milepost.it.benchmark.geometry;

import org.jspecify.annotations.NullMarked;

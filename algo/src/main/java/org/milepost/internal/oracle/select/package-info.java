/** The list of oracle methods, the estimates of their sizes, and the rule by which {@code auto} chooses one. */
@NullMarked
package org.milepost.internal.oracle.select;

import org.jspecify.annotations.NullMarked;

/** A graph's components, and the longest path of one that has no cycles. Both take one pass over the graph. */
@NullMarked
package org.milepost.internal.analysis.structure;

import org.jspecify.annotations.NullMarked;

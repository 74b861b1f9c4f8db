/** Where the edges of a graph cross when drawn straight, found with an R-tree and robust orientation tests from JTS. */
@NullMarked
package org.milepost.internal.analysis.crossings;

import org.jspecify.annotations.NullMarked;

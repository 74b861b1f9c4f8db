/** The oracle that stores every distance: one look-up a query, in quadratic space. */
@NullMarked
package org.milepost.internal.oracle.table;

import org.jspecify.annotations.NullMarked;

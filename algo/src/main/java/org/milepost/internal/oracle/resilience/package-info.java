/** The oracle that tells whether two nodes stay connected when any third one fails. */
@NullMarked
package org.milepost.internal.oracle.resilience;

import org.jspecify.annotations.NullMarked;

/**
 * The oracle that tells whether two nodes stay strongly connected when any third one fails. The algorithm itself is in
 * {@code analysis.connectivity}.
 */
@NullMarked
package org.milepost.internal.oracle.resilience;

import org.jspecify.annotations.NullMarked;

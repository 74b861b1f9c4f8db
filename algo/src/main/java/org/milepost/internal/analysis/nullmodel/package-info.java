/**
 * Null models: random graphs that share only their degrees and connectedness with a given one, against which its other
 * properties can be judged.
 */
@NullMarked
package org.milepost.internal.analysis.nullmodel;

import org.jspecify.annotations.NullMarked;

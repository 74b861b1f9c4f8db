/**
 * Labels that leave the oracle: a byte string per node, from two of which a distance can be computed anywhere.
 * docs/labels.md describes the format.
 */
@NullMarked
package org.milepost.internal.oracle.portable;

import org.jspecify.annotations.NullMarked;

/** Weighted distances between all pairs in external memory, by many searches that advance together. */
@NullMarked
package org.milepost.internal.disk.allpairs;

import org.jspecify.annotations.NullMarked;

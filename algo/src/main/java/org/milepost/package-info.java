/**
 * Milepost's one exception type. The classes meant for other programs are in this package and in {@code
 * org.milepost.api}; everything under {@code org.milepost.internal} may change in any release.
 */
@NullMarked
package org.milepost;

import org.jspecify.annotations.NullMarked;

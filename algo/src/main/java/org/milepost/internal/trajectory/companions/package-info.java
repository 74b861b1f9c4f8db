/** Who travels together for most of their time, and which settings suit some tracks. */
@NullMarked
package org.milepost.internal.trajectory.companions;

import org.jspecify.annotations.NullMarked;

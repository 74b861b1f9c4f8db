/** The {@code demo} script's program: a real server, roads or tracks, and a tour of Milepost's queries over Bolt. */
@NullMarked
package org.milepost.tools.demo;

import org.jspecify.annotations.NullMarked;

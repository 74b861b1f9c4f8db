/** Breadth-first search in external memory, from one node and from all. */
@NullMarked
package org.milepost.internal.disk.bfs;

import org.jspecify.annotations.NullMarked;

/**
 * Graphs larger than the heap, after the algorithms that Lioli surveys. Everything moves in blocks through one {@link
 * org.milepost.internal.disk.BlockStore}, which lends buffers from a fixed budget and counts its reads and writes.
 * On it sit runs of fixed-width records, a merge sort, and the searches. Each says what it keeps in memory for each
 * node.
 */
@NullMarked
package org.milepost.internal.disk;

import org.jspecify.annotations.NullMarked;

/**
 * Graphs larger than the heap, after the external-memory algorithms that Lioli (2008) surveys. Everything moves in
 * blocks through one {@link org.milepost.internal.disk.store.BlockStore}, which lends buffers from a fixed budget and counts
 * its reads and writes. On it sit runs of fixed-width records, a merge sort, and the searches.
 *
 * <p>Costs are block transfers, for n nodes, m edges, blocks of B records and a budget of M records. Sorting N records
 * takes sort(N) = (N/B) log(N/B) / log(M/B) transfers. An algorithm is <em>semi-external</em> if it keeps something in
 * memory for each node, and each says how much. All share the graph's index of 8 bytes a node, and use O(n + m) records
 * of disk. A graph that fits the heap is faster there.
 */
@NullMarked
package org.milepost.internal.disk;

import org.jspecify.annotations.NullMarked;

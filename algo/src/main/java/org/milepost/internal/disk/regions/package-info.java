/**
 * An exact distance oracle for a graph on disk. The arcs are divided into regions that fit memory, and a node with arcs
 * in several regions is a <em>boundary node</em>. A region's <em>clique</em> holds the distances inside it between its
 * boundary nodes, and the optional <em>tiles</em> hold the true distances between all boundary nodes.
 *
 * <p>A node has three numbers: its own, a <em>local</em> one in each of its regions, and on the boundary a
 * <em>portal</em>. The portals of a <em>boundary set</em>, the nodes that touch the same regions, are consecutive, so
 * whatever is stored by portal lies in a few blocks for each region. A node's <em>home</em> is its first region.
 */
@NullMarked
package org.milepost.internal.disk.regions;

import org.jspecify.annotations.NullMarked;

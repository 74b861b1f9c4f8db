package org.milepost.internal.live;

import java.util.List;
import java.util.function.Consumer;

/**
 * What a {@link GraphEditor} has done.
 *
 * @param graph the state after it
 * @param changes the steps that had an effect, by key, so that they can be made again on another base
 * @param touchedEdges the edges that came, went or changed their weight, by number
 * @param touchedNodes the nodes that came or changed their values, by number
 * @param reshapes whether anything came or went
 */
@SuppressWarnings("ArrayRecordComponent")
public record Edit(
        KeyedGraph graph,
        List<Consumer<GraphEditor>> changes,
        int[] touchedEdges,
        int[] touchedNodes,
        boolean reshapes) {}

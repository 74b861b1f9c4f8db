package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * The directed paths that dissect each window, in the order of their removal. Every node of a window is on exactly one of
 * its paths. A path's <em>piece</em> is what was still connected to it when it was removed, so any path of the graph that
 * stays in a window lies in the piece of the first separator path that it meets.
 *
 * <p>A <em>slot</em> is a place on a path. Slots rise along each path, and from one path to the next.
 */
final class SeparatorPaths {
    final IntArrayList slotToNode = new IntArrayList();
    /** The distance from the start of the slot's path. */
    final DoubleArrayList slotToOffset = new DoubleArrayList();

    /** The edge from the slot before, unless the slot is the first of its path. */
    final IntArrayList slotToEdge = new IntArrayList();

    final IntArrayList pathToFirstSlot = IntArrayList.of(0);
    final IntArrayList pathToWindow = new IntArrayList();
    final IntArrayList pathToPieceSize = new IntArrayList();

    private final int[] layer;
    /** A node is in consecutive windows, so their remainders tell them apart. */
    private final int[][] windowToNodeToPath;

    SeparatorPaths(Layering layering) {
        layer = layering.layer;
        windowToNodeToPath = new int[layering.windowSize][layer.length];
        for (int[] nodeToPath : windowToNodeToPath) {
            Arrays.fill(nodeToPath, Integer.MAX_VALUE);
        }
    }

    int count() {
        return pathToWindow.size();
    }

    int firstSlot(int path) {
        return pathToFirstSlot.getInt(path);
    }

    /** One past the path's last slot. */
    int endSlot(int path) {
        return pathToFirstSlot.getInt(path + 1);
    }

    /** Whether the node is in the window, and on this path or a later one. */
    boolean isLive(int node, int window, int path) {
        int above = layer[node] - window;
        return above >= 0
                && above < windowToNodeToPath.length
                && windowToNodeToPath[window % windowToNodeToPath.length][node] >= path;
    }

    /** The nodes that a search from the path may enter. */
    IntPredicate piece(int path) {
        int window = pathToWindow.getInt(path);
        return node -> isLive(node, window, path);
    }

    void addSlot(int node, int edge, double offset, int window) {
        slotToEdge.add(edge);
        slotToNode.add(node);
        slotToOffset.add(offset);
        windowToNodeToPath[window % windowToNodeToPath.length][node] = count();
    }

    void endPath(int window, int pieceSize) {
        pathToFirstSlot.add(slotToNode.size());
        pathToWindow.add(window);
        pathToPieceSize.add(pieceSize);
    }

    int[] slotToPath() {
        int[] paths = new int[slotToNode.size()];
        for (int path = 0; path < count(); path++) {
            Arrays.fill(paths, firstSlot(path), endSlot(path), path);
        }
        return paths;
    }

    /**
     * Computes something for each path in parallel, and hands the results over in order. Batches of about one graph's
     * worth of pieces a thread keep few results waiting.
     */
    <S, R> void forEach(ScratchPool<S> scratch, PathTask<S, R> task, Consumer<R> inOrder, Work work) {
        work.phase(
                "connecting to separator paths",
                pathToPieceSize.intStream().asLongStream().sum());
        for (int from = 0, to = 0; from < count(); from = to) {
            for (long size = 0; to < count() && size < (long) work.concurrency() * layer.length; to++) {
                size += pathToPieceSize.getInt(to);
            }
            int first = from;
            List<R> results = new ArrayList<>(Collections.nCopies(to - from, null));
            Parallel.forEach(work, to - from, i -> {
                results.set(i, scratch.with(work, own -> task.run(own, first + i)));
                work.advance(pathToPieceSize.getInt(first + i));
            });
            results.forEach(inOrder);
        }
    }

    interface PathTask<S, R> {
        R run(S scratch, int path);
    }
}

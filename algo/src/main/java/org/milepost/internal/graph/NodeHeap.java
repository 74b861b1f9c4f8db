package org.milepost.internal.graph;

/** A 4-ary min-heap of the integers below a fixed bound, with decrease-key. */
public final class NodeHeap {
    public static final int BYTES_PER_NODE = 16;

    private static final int ARITY = 4;

    private final int[] slotToNode;
    private final double[] slotToKey;
    /** One more than the slot, so that zero means absent. */
    private final int[] nodeToSlot;

    private int size;

    public NodeHeap(int nodeCount) {
        slotToNode = new int[nodeCount];
        slotToKey = new double[nodeCount];
        nodeToSlot = new int[nodeCount];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    /** Infinite if the heap is empty. */
    public double minKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : slotToKey[0];
    }

    /** Adds the node, or gives it a key that is no larger than its present one. */
    public void offer(int node, double key) {
        int slot = nodeToSlot[node] == 0 ? size++ : nodeToSlot[node] - 1;
        while (slot > 0) {
            int parent = (slot - 1) / ARITY;
            if (slotToKey[parent] <= key) {
                break;
            }
            place(slot, slotToNode[parent], slotToKey[parent]);
            slot = parent;
        }
        place(slot, node, key);
    }

    public int poll() {
        int min = slotToNode[0];
        size--;
        if (size > 0) {
            sink(slotToNode[size], slotToKey[size]);
        }
        nodeToSlot[min] = 0;
        return min;
    }

    private void sink(int node, double key) {
        int slot = 0;
        while ((long) slot * ARITY + 1 < size) {
            int child = slot * ARITY + 1;
            for (int other = child + 1, end = Math.min(child + ARITY, size); other < end; other++) {
                if (slotToKey[other] < slotToKey[child]) {
                    child = other;
                }
            }
            if (slotToKey[child] >= key) {
                break;
            }
            place(slot, slotToNode[child], slotToKey[child]);
            slot = child;
        }
        place(slot, node, key);
    }

    private void place(int slot, int node, double key) {
        slotToNode[slot] = node;
        slotToKey[slot] = key;
        nodeToSlot[node] = slot + 1;
    }

    public void clear() {
        while (size > 0) {
            nodeToSlot[slotToNode[--size]] = 0;
        }
    }
}

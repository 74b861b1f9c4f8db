package org.milepost.internal.disk.allpairs;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.IntPairs;

/**
 * Priority queues on disk that can lower a key and delete by id: buffered tournament trees (Kumar and Schwabe, 1996),
 * laid out so that the like nodes of neighbouring trees share a block (Arge, Meyer and Toma, 2004).
 *
 * <p>A tree is binary and static, and each leaf stands for a range of ids. A node holds the least entries of its leaves,
 * and a <em>bound</em> that no entry below it undercuts. What it cannot settle itself waits as a <em>signal</em> in its
 * buffer, which goes to the children when it is full.
 *
 * <p>With c entries a node, z operations on n ids move O((z/c) log(n/c)) blocks, besides the loading of the root.
 */
final class TournamentTrees implements AutoCloseable {
    /** The key of a signal that deletes. Any other signal is an update. */
    private static final long DELETE = -1;

    private static final int ROOT = 1;

    private final Shape shape;
    private final Pages longs;

    /**
     * What the trees have in common.
     *
     * @param capacity the entries in a node, and the ids in a leaf, which therefore never overflows
     * @param idsRepeat false if no tree is given an id twice, which spares the signals that delete old copies
     */
    record Shape(int trees, int ids, int capacity, boolean idsRepeat) {
        int leaves() {
            return Math.max(0, ids - 1) / capacity + 1;
        }

        /** The most that the file can take. */
        double bytes() {
            return 2.0 * leaves() * trees * TreeNode.longsFor(capacity) * Long.BYTES;
        }
    }

    /** Ordered by key, then rank, then id. None is negative, and a key is below {@code Long.MAX_VALUE}. */
    record Entry(long key, int rank, int id) {}

    TournamentTrees(Shape shape, int blocks, BlockStore store) {
        this.shape = shape;
        longs = Pages.ofZeros(store, blocks);
    }

    /** Inserts the entry, unless the tree holds a lesser one with its id. */
    void update(int tree, Entry entry) {
        update(tree, ROOT, entry.key, IntPairs.of(entry.rank, entry.id));
    }

    void delete(int tree, int id) {
        delete(tree, ROOT, id);
    }

    boolean isEmpty(int tree) {
        return !hasEntry(tree, ROOT);
    }

    /** The tree must not be empty. */
    Entry least(int tree) {
        if (isEmpty(tree)) {
            throw new IllegalStateException("Tree " + tree + " is empty");
        }
        TreeNode root = node(tree, ROOT);
        int last = root.size() - 1;
        return new Entry(root.key(last), IntPairs.major(root.tag(last)), IntPairs.minor(root.tag(last)));
    }

    Entry takeLeast(int tree) {
        Entry least = least(tree);
        delete(tree, least.id);
        return least;
    }

    @Override
    public void close() {
        longs.close();
    }

    private TreeNode node(int tree, int index) {
        long slot = (long) (index - ROOT) * shape.trees + tree;
        return new TreeNode(longs, slot * TreeNode.longsFor(shape.capacity), shape.capacity);
    }

    /** Once an id is in a node, a signal to delete is on the way to any copy below. */
    private void update(int tree, int index, long key, long tag) {
        TreeNode node = node(tree, index);
        int old = shape.idsRepeat ? node.find(IntPairs.minor(tag)) : -1;
        if (old >= 0) {
            if (TreeNode.isLess(key, tag, node.key(old), node.tag(old))) {
                node.remove(old);
                node.insert(key, tag);
            }
        } else if (node.isWithinBound(key, tag)) {
            if (shape.idsRepeat && node.isBounded()) {
                signal(tree, index, DELETE, tag);
            }
            admit(tree, index, key, tag);
        } else {
            signal(tree, index, key, tag);
        }
    }

    /** A full node sends down its greatest entry, which may be the new one. */
    private void admit(int tree, int index, long key, long tag) {
        TreeNode node = node(tree, index);
        if (node.size() < shape.capacity) {
            node.insert(key, tag);
        } else if (TreeNode.isLess(key, tag, node.key(0), node.tag(0))) {
            sendDown(tree, index, node.key(0), node.tag(0));
            node.remove(0);
            node.insert(key, tag);
        } else {
            sendDown(tree, index, key, tag);
        }
    }

    private void sendDown(int tree, int index, long key, long tag) {
        node(tree, index).setBound(key, tag);
        signal(tree, index, key, tag);
    }

    private void delete(int tree, int index, int id) {
        TreeNode node = node(tree, index);
        int entry = node.find(id);
        if (entry >= 0) {
            node.remove(entry);
        } else if (node.isBounded()) {
            signal(tree, index, DELETE, id);
        }
    }

    private void signal(int tree, int index, long key, long tag) {
        TreeNode node = node(tree, index);
        node.addSignal(key, tag);
        if (node.signals() == shape.capacity) {
            flush(tree, index);
        }
    }

    private void flush(int tree, int index) {
        TreeNode node = node(tree, index);
        for (int signal = 0, count = node.signals(); signal < count; signal++) {
            long key = node.signalKey(signal);
            long tag = node.signalTag(signal);
            int child = childTowards(IntPairs.minor(tag), index);
            if (key == DELETE) {
                delete(tree, child, IntPairs.minor(tag));
            } else {
                update(tree, child, key, tag);
            }
        }
        node.clearSignals();
    }

    /** Nodes are numbered as in a binary heap, so an ancestor's bits are a prefix of a leaf's. */
    private int childTowards(int id, int index) {
        int leaf = shape.leaves() + id / shape.capacity;
        return leaf >> (Integer.numberOfLeadingZeros(index) - Integer.numberOfLeadingZeros(leaf) - 1);
    }

    /** Refills the node first if it has run dry. */
    private boolean hasEntry(int tree, int index) {
        TreeNode node = node(tree, index);
        if (node.size() == 0 && node.isBounded()) {
            flush(tree, index);
            while (node.size() < shape.capacity && node.isBounded()) {
                pullUp(tree, index);
            }
        }
        return node.size() > 0;
    }

    private void pullUp(int tree, int index) {
        TreeNode node = node(tree, index);
        boolean inLeft = hasEntry(tree, 2 * index);
        boolean inRight = hasEntry(tree, 2 * index + 1);
        if (!inLeft && !inRight) {
            node.setBound(TreeNode.UNBOUNDED, 0);
            return;
        }
        TreeNode left = node(tree, 2 * index);
        TreeNode right = node(tree, 2 * index + 1);
        TreeNode winner = !inRight || (inLeft && beats(left, right)) ? left : right;
        int last = winner.size() - 1;
        long key = winner.key(last);
        long tag = winner.tag(last);
        winner.remove(last);
        node.insert(key, tag);
        node.setBound(key, tag);
    }

    private static boolean beats(TreeNode one, TreeNode other) {
        int last = one.size() - 1;
        int otherLast = other.size() - 1;
        return TreeNode.isLess(one.key(last), one.tag(last), other.key(otherLast), other.tag(otherLast));
    }
}

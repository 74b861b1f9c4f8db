package org.milepost.internal.trajectory.reeb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The components of the links, as a maximum spanning forest by time of expiry (Buchin, Buchin, van Kreveld, Speckmann
 * and Staals, 2015).
 *
 * <p>The forest keeps the links that last longest. So when a forest link expires no other can replace it, and that is a
 * split. Each component has a label; at a merge or split only the smaller side changes its label. It needs every link's
 * end in advance.
 *
 * <p>Parent pointers, in O(n) space, stand in for the source's link-cut trees and their O(log n) time. A link within a
 * component costs the tree path between its ends, a merge the smaller side, and a split that and the way to the root.
 * Each is O(n) at worst, as on a long chain of entities.
 */
public final class LinkForest {
    public static final int BYTES_PER_LIFE = 44;

    private static final int NONE = -1;

    /** A link also replaces one that expires with it if they close a longer cycle. That keeps a crowd's tree shallow. */
    private static final int SHORT_PATH = 4;

    private final Links links;
    private final IntConsumer onRelabel;
    private final int[] parent;
    private final int[] parentLink;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;
    private final int[] lifeToLabel;
    private final int[] labelToSize;
    private final IntArrayList freeLabels = new IntArrayList();
    private final int[] visitedByLink;
    private int pathLength;

    /** Every life starts alone, with its own number as its label. */
    public LinkForest(Links links, int lifeCount, IntConsumer onRelabel) {
        this.links = links;
        this.onRelabel = onRelabel;
        parent = filled(lifeCount, NONE);
        parentLink = filled(lifeCount, NONE);
        firstChild = filled(lifeCount, NONE);
        nextSibling = filled(lifeCount, NONE);
        previousSibling = filled(lifeCount, NONE);
        visitedByLink = filled(lifeCount, NONE);
        labelToSize = filled(lifeCount, 1);
        lifeToLabel = IntStream.range(0, lifeCount).toArray();
    }

    private static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }

    public int label(int life) {
        return lifeToLabel[life];
    }

    public void insert(int link) {
        int a = links.first(link);
        int b = links.second(link);
        if (label(a) == label(b)) {
            replaceWeakest(link, a, b);
            return;
        }
        int small = labelToSize[label(a)] < labelToSize[label(b)] ? a : b;
        int large = a + b - small;
        freeLabels.add(label(small));
        relabel(root(small), label(large));
        hang(small, NONE, large, link);
    }

    private void replaceWeakest(int link, int a, int b) {
        int meeting = lowestCommonAncestor(link, a, b);
        pathLength = 0;
        int weakestAboveA = weakestBelow(a, meeting);
        int weakestAboveB = weakestBelow(b, meeting);
        boolean onA = expiry(weakestAboveA) < expiry(weakestAboveB);
        int weakest = onA ? weakestAboveA : weakestAboveB;
        int end = links.ranks.end(link);
        if (expiry(weakest) < end || (expiry(weakest) == end && pathLength > SHORT_PATH)) {
            hang(onA ? a : b, parent[weakest], onA ? b : a, link);
        }
    }

    /** Climbs from both in turn, so the cost is that of the path between them and not of the way to the root. */
    private int lowestCommonAncestor(int link, int a, int b) {
        int at = a;
        int other = b;
        while (at == NONE || visitedByLink[at] != link) {
            int next = NONE;
            if (at != NONE) {
                visitedByLink[at] = link;
                next = parent[at];
            }
            at = other;
            other = next;
        }
        return at;
    }

    /** The life on the way up to {@code top} whose link to its parent expires first. Adds to {@link #pathLength}. */
    private int weakestBelow(int life, int top) {
        int weakest = NONE;
        for (int at = life; at != top; at = parent[at]) {
            pathLength++;
            if (expiry(at) < expiry(weakest)) {
                weakest = at;
            }
        }
        return weakest;
    }

    private int expiry(int life) {
        return life == NONE ? Integer.MAX_VALUE : links.ranks.end(parentLink[life]);
    }

    /** Reverses the path from {@code life} up to just below {@code top}, and hangs it from a new parent. */
    private void hang(int life, int top, int newParent, int link) {
        int above = newParent;
        int via = link;
        for (int at = life; at != top; ) {
            int oldParent = parent[at];
            int oldLink = parentLink[at];
            detach(at);
            attach(at, above, via);
            above = at;
            via = oldLink;
            at = oldParent;
        }
    }

    /** Whether the link's end would be a split. */
    public boolean contains(int link) {
        return parentLink[links.first(link)] == link || parentLink[links.second(link)] == link;
    }

    /** Removes a link of the forest. */
    public void cut(int link) {
        int child = parentLink[links.first(link)] == link ? links.first(link) : links.second(link);
        int oldRoot = root(child);
        detach(child);
        int below = child;
        int above = oldRoot;
        while (below != NONE && above != NONE) {
            below = nextInPreorder(below);
            above = nextInPreorder(above);
        }
        relabel(below == NONE ? child : oldRoot, freeLabels.popInt());
    }

    private void relabel(int root, int label) {
        for (int life = root; life != NONE; life = nextInPreorder(life)) {
            labelToSize[lifeToLabel[life]]--;
            labelToSize[label]++;
            lifeToLabel[life] = label;
            onRelabel.accept(life);
        }
    }

    private int root(int life) {
        int at = life;
        while (parent[at] != NONE) {
            at = parent[at];
        }
        return at;
    }

    private int nextInPreorder(int life) {
        if (firstChild[life] != NONE) {
            return firstChild[life];
        }
        int at = life;
        while (at != NONE && nextSibling[at] == NONE) {
            at = parent[at];
        }
        return at == NONE ? NONE : nextSibling[at];
    }

    private void attach(int life, int newParent, int link) {
        parent[life] = newParent;
        parentLink[life] = link;
        nextSibling[life] = firstChild[newParent];
        if (firstChild[newParent] != NONE) {
            previousSibling[firstChild[newParent]] = life;
        }
        firstChild[newParent] = life;
    }

    private void detach(int life) {
        if (previousSibling[life] != NONE) {
            nextSibling[previousSibling[life]] = nextSibling[life];
        } else if (parent[life] != NONE) {
            firstChild[parent[life]] = nextSibling[life];
        }
        if (nextSibling[life] != NONE) {
            previousSibling[nextSibling[life]] = previousSibling[life];
        }
        parent[life] = NONE;
        parentLink[life] = NONE;
        nextSibling[life] = NONE;
        previousSibling[life] = NONE;
    }
}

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
 * <p>With {@link LinkCutTrees} a link costs O(log n) amortised time. A merge or split costs the smaller side as well.
 */
public final class LinkForest {
    public static final int BYTES_PER_LIFE = LinkCutTrees.BYTES_PER_NODE + 44;
    public static final int BYTES_PER_LINK = 4;

    private static final int NONE = -1;

    private final Links links;
    private final IntConsumer onRelabel;
    private final LinkCutTrees trees;

    /** A link of the forest is an edge, and edge e has the arcs 2e and 2e + 1. */
    private final int[] linkToEdge;

    private final int[] edgeToLink;
    private final IntArrayList freeEdges;

    /** The arcs that leave a life form a ring. */
    private final int[] lifeToArc;

    private final int[] nextArc;
    private final int[] previousArc;
    private final int[] lifeToLabel;
    private final int[] labelToSize;
    private final IntArrayList freeLabels = new IntArrayList();

    /** Every life starts alone, with its own number as its label. */
    public LinkForest(Links links, int lifeCount, IntConsumer onRelabel) {
        this.links = links;
        this.onRelabel = onRelabel;
        trees = new LinkCutTrees(lifeCount);
        linkToEdge = filled(links.count(), NONE);
        edgeToLink = new int[lifeCount];
        freeEdges = IntArrayList.wrap(IntStream.range(0, lifeCount).toArray());
        lifeToArc = filled(lifeCount, NONE);
        nextArc = new int[2 * lifeCount];
        previousArc = new int[2 * lifeCount];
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
        if (label(a) != label(b)) {
            int small = labelToSize[label(a)] < labelToSize[label(b)] ? a : b;
            int large = a + b - small;
            freeLabels.add(label(small));
            relabel(small, label(large));
            add(link, small, large);
            return;
        }
        int weakest = trees.lightestBetween(a, b);
        if (links.ranks.end(edgeToLink[weakest]) < links.ranks.end(link)) {
            trees.cutOnLastPath(weakest);
            remove(weakest);
            add(link, a, b);
        }
    }

    /** Whether the link's end would be a split. */
    public boolean contains(int link) {
        return linkToEdge[link] != NONE;
    }

    /** Removes a link of the forest. */
    public void cut(int link) {
        int a = links.first(link);
        int b = links.second(link);
        trees.cut(linkToEdge[link], a, b);
        remove(linkToEdge[link]);
        // Going round both trees in step finds the smaller one at its own cost.
        int aroundA = lifeToArc[a];
        int aroundB = lifeToArc[b];
        while (aroundA != NONE && aroundB != NONE) {
            aroundA = nextOnTour(aroundA, a);
            aroundB = nextOnTour(aroundB, b);
        }
        relabel(aroundB == NONE ? b : a, freeLabels.popInt());
    }

    long rotations() {
        return trees.rotations();
    }

    private void relabel(int start, int label) {
        setLabel(start, label);
        for (int arc = lifeToArc[start]; arc != NONE; arc = nextOnTour(arc, start)) {
            if (label(tail(arc)) != label) {
                setLabel(tail(arc), label);
            }
        }
    }

    private void setLabel(int life, int label) {
        labelToSize[lifeToLabel[life]]--;
        labelToSize[label]++;
        lifeToLabel[life] = label;
        onRelabel.accept(life);
    }

    /** {@link #NONE} once the tour round the tree is back at its start. */
    private int nextOnTour(int arc, int start) {
        int next = nextArc[arc ^ 1];
        return next == lifeToArc[start] ? NONE : next;
    }

    private int tail(int arc) {
        return arc % 2 == 0 ? links.first(edgeToLink[arc / 2]) : links.second(edgeToLink[arc / 2]);
    }

    private void add(int link, int below, int above) {
        int edge = freeEdges.popInt();
        linkToEdge[link] = edge;
        edgeToLink[edge] = link;
        trees.link(edge, below, above, links.ranks.end(link));
        for (int arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
            int ring = lifeToArc[tail(arc)];
            chain(arc, ring == NONE ? arc : nextArc[ring]);
            chain(ring == NONE ? arc : ring, arc);
            lifeToArc[tail(arc)] = arc;
        }
    }

    private void remove(int edge) {
        for (int arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
            lifeToArc[tail(arc)] = nextArc[arc] == arc ? NONE : nextArc[arc];
            chain(previousArc[arc], nextArc[arc]);
        }
        linkToEdge[edgeToLink[edge]] = NONE;
        freeEdges.add(edge);
    }

    private void chain(int arc, int next) {
        nextArc[arc] = next;
        previousArc[next] = arc;
    }
}

package org.milepost.internal.graph.planarity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Ancestors;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * The dual tree of a triangulated embedding: its triangles, joined across the edges that are not in a spanning forest.
 * In the plane they form a tree, and removing the <em>root paths</em>, the tree paths from one triangle's corners up to
 * the root, parts the nodes on its three sides. Choosing that triangle as a centroid stands in for the source's walk
 * from triangle to triangle, and serves all windows with one structure. It takes linear space, and finds a centroid in
 * O(log² n) time.
 *
 * <p>Each face is a fan from one of its corners, with a triangle for each arc. Triangles are numbered in preorder.
 */
public final class DualTree {
    public static final int BYTES_PER_ARC = 44 + Ancestors.BYTES_PER_NODE;

    private static final int NONE = -1;

    private final Skeleton embedding;
    private final int[] twin;
    private final int[] arcToApex;
    private final int[] arcToTriangle;
    private final IntArrayList triangleToArc;
    private final int[] parent;
    private final int[] subtreeEnd;
    private final Ancestors ancestors;

    public DualTree(Skeleton embedding, int[] treeParent, Work work) {
        this.embedding = embedding;
        int arcCount = embedding.arcCount();
        twin = embedding.twins();
        arcToApex = new int[arcCount];
        arcToTriangle = new int[arcCount];
        triangleToArc = new IntArrayList(arcCount);
        parent = new int[arcCount];
        subtreeEnd = new int[arcCount];
        number(traceFaces(work), treeParent, work);
        for (int triangle = arcCount - 1; triangle >= 0; triangle--) {
            subtreeEnd[triangle] = Math.max(subtreeEnd[triangle], triangle + 1);
            if (parent[triangle] != NONE) {
                subtreeEnd[parent[triangle]] = Math.max(subtreeEnd[parent[triangle]], subtreeEnd[triangle]);
            }
        }
        ancestors = new Ancestors(
                parent, IntArrayList.wrap(IntStream.range(0, arcCount).toArray()));
    }

    private int tail(int arc) {
        return embedding.neighbor(twin[arc]);
    }

    private int nextInFace(int arc) {
        int head = embedding.neighbor(arc);
        return twin[arc] + 1 == embedding.end(head) ? embedding.begin(head) : twin[arc] + 1;
    }

    /** Returns the arc before each in its face, or {@link #NONE} for the first. */
    private int[] traceFaces(Work work) {
        int[] previous = new int[arcToApex.length];
        Arrays.fill(arcToApex, NONE);
        for (int first = 0; first < arcToApex.length; first++) {
            for (int arc = first, before = NONE; arcToApex[arc] == NONE; before = arc, arc = nextInFace(arc)) {
                work.tick(arc);
                arcToApex[arc] = tail(first);
                previous[arc] = before;
            }
        }
        return previous;
    }

    /** Where the forest uses edges outside the embedding, the triangles form cycles, and any spanning tree will do. */
    private void number(int[] previous, int[] treeParent, Work work) {
        Arrays.fill(arcToTriangle, NONE);
        IntArrayList stack = new IntArrayList();
        for (int root = 0; root < arcToTriangle.length; root++) {
            stack.add(NONE);
            stack.add(root);
            while (!stack.isEmpty()) {
                int arc = stack.popInt();
                int above = stack.popInt();
                if (arc == NONE || arcToTriangle[arc] != NONE) {
                    continue;
                }
                int triangle = triangleToArc.size();
                work.tick(triangle);
                arcToTriangle[arc] = triangle;
                triangleToArc.add(arc);
                parent[triangle] = above;
                boolean inForest = treeParent[tail(arc)] == embedding.neighbor(arc)
                        || treeParent[embedding.neighbor(arc)] == tail(arc);
                int next = nextInFace(arc);
                for (int neighbor :
                        new int[] {inForest ? NONE : twin[arc], previous[arc], previous[next] == arc ? next : NONE}) {
                    stack.add(triangle);
                    stack.add(neighbor);
                }
            }
        }
    }

    /** A triangle that has the node as a corner. A node without edges gets a number past all triangles. */
    public int home(int node) {
        return embedding.degree(node) == 0 ? parent.length + node : arcToTriangle[embedding.begin(node)];
    }

    /** A triangle that leaves at most half of these nodes, which are sorted by home, on each side. */
    public int centroid(int[] nodes) {
        int median = home(nodes[nodes.length / 2]);
        if (median >= parent.length) {
            return median;
        }
        return ancestors.lowest(
                median,
                triangle ->
                        2L * (countBefore(nodes, subtreeEnd[triangle]) - countBefore(nodes, triangle)) > nodes.length);
    }

    private int countBefore(int[] nodes, int triangle) {
        int low = 0;
        for (int high = nodes.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (home(nodes[middle]) < triangle) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public int[] corners(int triangle) {
        if (triangle >= parent.length) {
            return new int[] {triangle - parent.length};
        }
        int arc = triangleToArc.getInt(triangle);
        return new int[] {tail(arc), embedding.neighbor(arc), arcToApex[arc]};
    }

    /** The same number for all nodes on one side of the triangle. */
    public int side(int triangle, int node) {
        return sideOfTriangle(triangle, home(node));
    }

    /** The child of {@code triangle} that leads to {@code other}, and a negative number if none does. */
    public int sideOfTriangle(int triangle, int other) {
        if (triangle >= parent.length || other <= triangle || other >= subtreeEnd[triangle]) {
            return NONE;
        }
        int child = triangle + 1;
        while (subtreeEnd[child] <= other) {
            child = subtreeEnd[child];
        }
        return child;
    }

    /** The triangle next to this one on a side. */
    public int neighbor(int triangle, int side) {
        return side == NONE ? parent[triangle] : side;
    }

    /** The two corners of the triangle that it shares with its neighbour on a side. */
    public int[] sharedCorners(int triangle, int side) {
        int child = side == NONE ? triangle : side;
        int arc = triangleToArc.getInt(child);
        int above = triangleToArc.getInt(parent[child]);
        if (nextInFace(above) == arc) {
            return new int[] {arcToApex[arc], tail(arc)};
        }
        return new int[] {nextInFace(arc) == above ? arcToApex[arc] : tail(arc), embedding.neighbor(arc)};
    }

    /** The triangle where the routes between three of one tree meet. */
    public int junction(int a, int b, int c) {
        // Two of the three common ancestors are the same, and the other is the junction.
        return commonAncestor(a, b) ^ commonAncestor(b, c) ^ commonAncestor(a, c);
    }

    private int commonAncestor(int a, int b) {
        return ancestors.lowest(a, triangle -> triangle <= b && b < subtreeEnd[triangle]);
    }
}

package org.milepost.internal.graph;

import java.util.Arrays;

/** Union-find with path halving and union by size, in four bytes an element. */
public final class DisjointSets {
    /** A root holds its set's size, negated. */
    private final int[] parent;

    public DisjointSets(int count) {
        parent = new int[count];
        Arrays.fill(parent, -1);
    }

    public int find(int element) {
        int at = element;
        while (parent[at] >= 0) {
            if (parent[parent[at]] >= 0) {
                parent[at] = parent[parent[at]];
            }
            at = parent[at];
        }
        return at;
    }

    /** Returns false if both were in one set already. */
    public boolean unite(int first, int second) {
        int a = find(first);
        int b = find(second);
        if (a != b) {
            int larger = parent[a] <= parent[b] ? a : b;
            parent[larger] = parent[a] + parent[b];
            parent[a + b - larger] = larger;
        }
        return a != b;
    }
}

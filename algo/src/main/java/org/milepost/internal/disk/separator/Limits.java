package org.milepost.internal.disk.separator;

/** The most nodes and skeleton edges that a region may have. */
record Limits(int nodes, long edges) {
    /** A square of a mesh has 4√R nodes on its rim, and a long rectangle some more. */
    private static final int BOUNDARY_PER_ROOT = 6;

    /** Leaves room for every planar graph, and for some more parallel arcs in a region than there are on average. */
    static Limits of(int regionSize, long skeletonEdges, long arcs) {
        double edgesPerArc = (double) skeletonEdges / Math.max(1, arcs);
        return new Limits(regionSize, Math.max(1, (long) (0.75 * Division.ARCS_PER_NODE * regionSize * edgesPerArc)));
    }

    boolean allow(long nodeCount, long edgeCount) {
        return nodeCount <= nodes && edgeCount <= edges;
    }

    /** A region with more boundary nodes is cut again, if it has a small separator. */
    int boundary() {
        return (int) (BOUNDARY_PER_ROOT * Math.sqrt(nodes));
    }
}

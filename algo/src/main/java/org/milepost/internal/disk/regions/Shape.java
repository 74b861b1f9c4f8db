package org.milepost.internal.disk.regions;

/**
 * The sizes of a division into regions.
 *
 * @param slots the nodes of all regions, a boundary node counted in each of its regions
 * @param arcs with parallel ones
 * @param cliqueCells the sum of the squares of the regions' boundaries
 * @param maxNodes in one region, like {@code maxArcs} and {@code maxPortals}
 */
record Shape(
        int nodes,
        int regions,
        int portals,
        int boundarySets,
        long slots,
        long arcs,
        double cliqueCells,
        int maxNodes,
        int maxArcs,
        int maxPortals) {}

package org.milepost.internal.geometry.delaunay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HilbertEncoder;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.geometry.Predicates;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** Two ways to some triangulation of different points. */
final class Triangulators {
    private static final int CURVE_LEVEL = 15;

    private Triangulators() {}

    /** Always right, but its triangles are slivers that take many flips. {@code sites} are sorted by x and y. */
    static Mesh sweep(Coordinate[] points, int[] sites, Work work) {
        IntArrayList corners = new IntArrayList();
        for (int outside : new int[] {-1, 1}) {
            IntArrayList hull = new IntArrayList();
            for (int i = 0; i < sites.length; i++) {
                work.tick(i);
                int site = sites[i];
                while (hull.size() > 1
                        && Predicates.turn(points[hull.peekInt(1)], points[hull.topInt()], points[site]) == outside) {
                    int covered = hull.popInt();
                    corners.add(hull.topInt());
                    corners.add(outside > 0 ? covered : site);
                    corners.add(outside > 0 ? site : covered);
                }
                hull.add(site);
            }
        }
        return new Mesh(corners.toIntArray(), work);
    }

    /** Nearly Delaunay, but on degenerate input it may be no triangulation at all. Empty if JTS gives up. */
    static Mesh incremental(Coordinate[] points, int[] sites, Work work) {
        Envelope box = new Envelope();
        for (int i = 0; i < sites.length; i++) {
            work.tick(i);
            box.expandToInclude(points[sites[i]]);
        }
        long[] alongCurve = alongCurve(points, sites, box, work);
        QuadEdgeSubdivision subdivision = new QuadEdgeSubdivision(box, 0);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(subdivision);
        IntArrayList corners = new IntArrayList();
        try {
            for (long key : alongCurve) {
                work.checkpoint();
                int site = (int) key;
                triangulator.insertSite(new Vertex(points[site].x, points[site].y, site));
            }
        } catch (LocateFailureException e) {
            return new Mesh(new int[0], work);
        }
        subdivision.visitTriangles(
                sides -> {
                    work.tick(corners.size() / 3);
                    Arrays.stream(sides)
                            .forEach(side -> corners.add((int) side.orig().getZ()));
                },
                false);
        return new Mesh(corners.toIntArray(), work);
    }

    /** The sites, each in the low half of a key. JTS searches from its last insertion, so a Hilbert curve keeps that short. */
    private static long[] alongCurve(Coordinate[] points, int[] sites, Envelope box, Work work) {
        HilbertEncoder curve = new HilbertEncoder(CURVE_LEVEL, box);
        long[] keys = new long[sites.length];
        for (int i = 0; i < sites.length; i++) {
            work.tick(i);
            keys[i] = IntPairs.of(curve.encode(new Envelope(points[sites[i]])), sites[i]);
        }
        long[] comparisons = {0};
        LongArrays.quickSort(keys, (a, b) -> {
            work.tick(comparisons[0]++);
            return Long.compare(a, b);
        });
        return keys;
    }
}

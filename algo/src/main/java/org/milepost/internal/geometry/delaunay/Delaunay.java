package org.milepost.internal.geometry.delaunay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.Predicates;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The Delaunay triangulation of places, in which no triangle's circumcircle has a place inside. A repeated place is
 * joined to its first occurrence, and to nothing else; the different ones are the <em>sites</em>.
 *
 * <p>JTS proposes triangles by incremental insertion (Guibas and Stolfi, 1985). Its arithmetic rounds, so they are
 * checked, and replaced by a plain sweep's if they do not tile the convex hull. Edges are then flipped with exact tests
 * until every circle is empty (Lawson, 1977).
 *
 * <p>O(n) space, at about a kilobyte a place. The time is near O(n log n) on evenly spread places, but both insertion
 * and flipping take O(n²) at worst. Geographic places must lie within one hemisphere.
 */
public final class Delaunay {
    public static final int MAX_POINTS = 2_000_000;

    /** Most of it is JTS's objects. */
    private static final int BYTES_PER_POINT = 1200;

    final Places places;
    final Coordinate[] points;
    final int[] originals;
    final Mesh mesh;
    final Skeleton graph;

    /** Ignores z, unless the places are geographic. */
    public Delaunay(Places places, Work work) {
        this.places = places;
        work.reserve((long) BYTES_PER_POINT * places.count(), "the triangulation");
        Places flat = places.isGeographic() ? Stereographic.project(places, work) : places;
        points = IntStream.range(0, flat.count())
                .peek(work::tick)
                .mapToObj(place -> new Coordinate(flat.coordinate(place, 0), flat.coordinate(place, 1)))
                .toArray(Coordinate[]::new);
        int[] sorted = flat.sorted(work);
        originals = flat.originals(sorted, work);
        int[] sites =
                Arrays.stream(sorted).filter(place -> originals[place] == place).toArray();
        mesh = triangulate(sites, work);
        flipUntilCirclesAreEmpty(work);
        graph = skeleton(edges(sites, work), work);
    }

    private Mesh triangulate(int[] sites, Work work) {
        Mesh swept = Triangulators.sweep(points, sites, work);
        if (swept.sideCount() == 0) {
            return swept;
        }
        Mesh proposed = Triangulators.incremental(points, sites, work);
        // With the same outline, only a mesh that uses every site has as many triangles.
        return proposed.sideCount() == swept.sideCount() && proposed.tiles(swept.outline(), points) ? proposed : swept;
    }

    /** Lawson's flips. Of cocircular points, the diagonal that is there stays. */
    private void flipUntilCirclesAreEmpty(Work work) {
        IntArrayList doubtful = new IntArrayList();
        Growth growth = new Growth(work, Integer.BYTES, "the triangulation");
        long tests = 0;
        for (int first = 0; first < mesh.sideCount(); first++) {
            doubtful.add(first);
            while (!doubtful.isEmpty()) {
                work.tick(tests++);
                int side = doubtful.popInt();
                int twin = mesh.twin(side);
                if (twin != Mesh.NO_SIDE
                        && Predicates.inCircle(
                                points[mesh.from(side)],
                                points[mesh.to(side)],
                                points[mesh.opposite(side)],
                                points[mesh.opposite(twin)])) {
                    mesh.flip(side);
                    growth.ensure(doubtful.size() + 4L);
                    doubtful.addAll(IntList.of(side, Mesh.next(side), twin, Mesh.next(twin)));
                }
            }
        }
    }

    /** What {@link Skeleton#ofEdges} gives, but with checkpoints. */
    private Skeleton skeleton(IntList pairs, Work work) {
        Buckets ends = Buckets.of(points.length, pairs.size(), end -> {
            work.tick(end);
            return pairs.getInt(end);
        });
        Skeleton.Builder builder = new Skeleton.Builder(points.length, pairs.size());
        for (int place = 0; place < points.length; place++) {
            work.tick(place);
            for (int i = ends.begin(place); i < ends.end(place); i++) {
                builder.addNeighbor(pairs.getInt(ends.item(i) ^ 1));
            }
            builder.nextNode();
        }
        return builder.build();
    }

    private IntList edges(int[] sites, Work work) {
        IntArrayList pairs = new IntArrayList();
        for (int side = 0; side < mesh.sideCount(); side++) {
            work.tick(side);
            if (mesh.twin(side) < side) {
                pairs.addAll(IntList.of(mesh.from(side), mesh.to(side)));
            }
        }
        for (int i = 1; i < sites.length && mesh.sideCount() == 0; i++) {
            work.tick(i);
            pairs.addAll(IntList.of(sites[i - 1], sites[i]));
        }
        for (int place = 0; place < originals.length; place++) {
            work.tick(place);
            if (originals[place] != place) {
                pairs.addAll(IntList.of(originals[place], place));
            }
        }
        return pairs;
    }

    /** By ascending source and target. */
    public Stream<Places.Link> links() {
        return IntStream.range(0, graph.nodeCount())
                .boxed()
                .flatMap(source -> neighbors(source)
                        .filter(target -> target > source)
                        .sorted()
                        .mapToObj(target -> places.link(source, target)));
    }

    IntStream neighbors(int place) {
        return IntStream.range(graph.begin(place), graph.end(place)).map(graph::neighbor);
    }
}

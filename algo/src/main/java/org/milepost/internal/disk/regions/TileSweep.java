package org.milepost.internal.disk.regions;

import java.util.stream.Stream;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Work;

/**
 * Computes the {@link Tiles} a strip at a time. A {@link CliqueSearch} for each row would seek for every boundary node.
 * Here the sources of a strip, its <em>lanes</em>, are neighbours and advance together: a visit to a region scans its
 * clique once for all lanes, and queues the regions around the boundary nodes that came nearer.
 *
 * <p>The nearest waiting label is final, as in Dijkstra's search, so each visit settles one at least. On meshes and roads
 * a region is visited a few times for each strip.
 */
final class TileSweep {
    private static final int CACHE_SHARES = 2;

    private final IndexReader index;
    private final int lanes;
    /** By portal and lane, the distances; then for each region those of its boundary after the latest visit. */
    private final Pages labels;

    private final Pages firstSeen;
    private final RegionQueue queue;
    private final Boundary boundary;
    private final double[] row;
    private final double[] cell;
    /** By lane and place on the boundary. */
    private final double[][] distances;
    /** Those of the distances that came from outside since the latest visit; NaN for the others. */
    private final double[][] arrivals;

    TileSweep(Layout layout, Work work) {
        int pages = CACHE_SHARES * layout.budget().pages();
        index = new IndexReader(layout, pages, work);
        lanes = lanes(layout);
        labels = index.scratch(pages);
        firstSeen = index.scratch(2);
        queue = new RegionQueue(index);
        boundary = index.newBoundary();
        row = index.newRow();
        cell = new double[lanes];
        distances = Stream.generate(index::newRow).limit(lanes).toArray(double[][]::new);
        arrivals = Stream.generate(index::newRow).limit(lanes).toArray(double[][]::new);
    }

    /** √B, or fewer if their rows would exceed a share of the budget. */
    private static int lanes(Layout layout) {
        Budget budget = layout.budget();
        long fitting = (long) budget.pages()
                * budget.blockLongs()
                / (2L * layout.shape().maxPortals() + 1);
        return (int) Math.max(1, Math.min(fitting, (long) Math.sqrt(budget.blockLongs())));
    }

    /** At most. */
    static double fileBytes(Layout layout) {
        double portals = layout.shape().portals();
        return Long.BYTES
                * ((portals + lanes(layout)) * portals + layout.budget().blockLongs());
    }

    Layout writeAll(Appender out) {
        int portals = index.shape.portals();
        long start = out.position();
        long cells = (long) portals * lanes;
        for (long region = 0, next = cells; region < index.shape.regions(); region++) {
            firstSeen.set(region, next);
            next += (long) index.header((int) region).portals() * lanes;
        }
        index.work.phase("measuring between regions", portals);
        for (int first = 0; first < portals; first += lanes) {
            int sources = Math.min(lanes, portals - first);
            labels.clear();
            for (int lane = 0; lane < sources; lane++) {
                labels.setDistance((long) (first + lane) * lanes + lane, 0);
                queue.offerAround(first + lane, Layout.NO_REGION, 0);
            }
            for (int region = queue.poll(); region != Layout.NO_REGION; region = queue.poll()) {
                visit(region);
            }
            for (long at = 0; at < cells; at++) {
                out.add(labels.get(at));
            }
            index.work.advance(sources);
        }
        out.flush();
        return index.layout.withTiles(start, lanes);
    }

    private void visit(int region) {
        index.work.checkpoint();
        Layout.Header header = index.header(region);
        boundary.read(index.file, header);
        long seen = firstSeen.get(region);
        load(seen);
        for (int from = 0; from < boundary.size(); from++) {
            boolean rowRead = false;
            for (int lane = 0; lane < lanes; lane++) {
                // A node that this clique has brought nearer needs no second step in it.
                if (arrivals[lane][from] == distances[lane][from]) {
                    if (!rowRead) {
                        index.readCliqueRow(header, Direction.OUTGOING, from, row);
                        rowRead = true;
                    }
                    relax(distances[lane], distances[lane][from]);
                }
            }
        }
        store(region, seen);
    }

    private void relax(double[] lane, double start) {
        for (int to = 0, size = boundary.size(); to < size; to++) {
            lane[to] = Math.min(lane[to], start + row[to]);
        }
    }

    private void load(long seen) {
        for (int i = 0; i < boundary.size(); i++) {
            labels.readDistances((long) boundary.portal(i) * lanes, cell, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                distances[lane][i] = cell[lane];
            }
            labels.readDistances(seen + (long) i * lanes, cell, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                arrivals[lane][i] = distances[lane][i] < cell[lane] ? distances[lane][i] : Double.NaN;
            }
        }
    }

    private void store(int region, long seen) {
        for (int i = 0; i < boundary.size(); i++) {
            long at = (long) boundary.portal(i) * lanes;
            double nearestGain = Double.POSITIVE_INFINITY;
            for (int lane = 0; lane < lanes; lane++) {
                if (distances[lane][i] < labels.distance(at + lane)) {
                    labels.setDistance(at + lane, distances[lane][i]);
                    nearestGain = Math.min(nearestGain, distances[lane][i]);
                }
            }
            for (int lane = 0; lane < lanes; lane++) {
                labels.setDistance(seen + (long) i * lanes + lane, distances[lane][i]);
            }
            if (nearestGain < Double.POSITIVE_INFINITY) {
                queue.offerAround(boundary.portal(i), region, nearestGain);
            }
        }
    }
}

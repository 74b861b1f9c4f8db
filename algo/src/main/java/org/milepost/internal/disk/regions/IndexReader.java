package org.milepost.internal.disk.regions;

import java.util.function.IntConsumer;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Work;

/** One job's view of an index. It keeps the file until the job ends. */
final class IndexReader {
    /** Enough for a job that reads few blocks twice. */
    static final int FEW_PAGES = 8;

    final Layout layout;
    final Shape shape;
    final Pages file;
    final Work work;
    private final BlockStore transfers;

    IndexReader(Layout layout, int pages, Work work) {
        layout.file().retain();
        work.onClose(layout.file()::release);
        this.layout = layout;
        this.work = work;
        shape = layout.shape();
        transfers = layout.budget().transfers(work);
        file = Pages.of(layout.file(), transfers, pages);
    }

    static IndexReader forQuery(Layout layout, Work work) {
        int share = layout.budget().pages();
        return new IndexReader(layout, layout.hasTiles() ? Math.min(FEW_PAGES, share) : share, work);
    }

    int home(int node) {
        return (int) file.get(layout.homes() + node);
    }

    Layout.Header header(int region) {
        return Layout.Header.read(file, layout.headers() + (long) Layout.Header.LONGS * region);
    }

    void forEachRegionOf(int portal, IntConsumer action) {
        long start = file.get(layout.firstMembers() + portal);
        long end = file.get(layout.firstMembers() + portal + 1);
        for (long member = start; member < end; member++) {
            action.accept((int) file.get(member));
        }
    }

    /** The distances inside a region from, or to, the boundary node of this index. */
    void readCliqueRow(Layout.Header region, Direction direction, int index, double[] into) {
        file.readDistances(region.side(direction).clique() + (long) index * region.portals(), into, region.portals());
    }

    /** An array of infinite distances, with a cache of at most this many blocks. */
    Pages scratch(int pages) {
        return Pages.ofDistances(transfers, pages);
    }

    /** The same with one share of the budget. */
    Pages scratch() {
        return scratch(layout.budget().pages());
    }

    double[] newRow() {
        work.reserve((long) Double.BYTES * shape.maxPortals(), "a region's boundary");
        return new double[shape.maxPortals()];
    }

    Boundary newBoundary() {
        work.reserve((long) Long.BYTES * shape.maxPortals(), "a region's boundary");
        return new Boundary(shape);
    }
}

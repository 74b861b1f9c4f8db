package org.milepost.internal.plugin.projection.graph;

import java.util.function.LongSupplier;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.live.Elements;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.work.Work;

/** Collects edges in a file. */
final class DiskEdges extends EdgeCollector {
    private final DiskGraph.Builder graph;
    private final Run.Writer spooled;
    private Runnable discardSpooled;

    DiskEdges(long memoryBudget, Work work) {
        graph = new DiskGraph.Builder(BlockStore.Geometry.forBudget(memoryBudget), work);
        spooled = new Run.Writer(graph.store(), 1);
        discardSpooled = () -> {};
    }

    @Override
    void addEdge(int source, int target, double weight, boolean undirected, long tag, long[] sums) {
        graph.addEdge(source, target, weight, undirected, tag);
    }

    @Override
    void spool(long value) {
        spooled.add(value);
    }

    @Override
    LongSupplier replay() {
        Run run = spooled.finish();
        Run.Reader reader = run.read(graph.store());
        discardSpooled = () -> {
            reader.close();
            run.delete(graph.store());
        };
        return () -> {
            reader.next();
            return reader.get(0);
        };
    }

    Content finish(Elements nodes, Reading reading) {
        discardSpooled.run();
        return new DiskSnapshot(graph.build(nodes.count()), nodes.base(), reading);
    }
}

package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongSupplier;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Collects edges in arrays. */
final class HeapEdges extends EdgeCollector {

    private final Work work;
    private final GraphBuilder graph;
    private final Growth growth;
    private final LongArrayList tags = new LongArrayList();
    private final LongArrayList spooled = new LongArrayList();

    HeapEdges(Work work) {
        this.work = work;
        graph = new GraphBuilder(work);
        growth = new Growth(work, Long.BYTES, "the relationships of the graph");
    }

    @Override
    void addEdge(int source, int target, double weight, boolean undirected, long tag) {
        graph.addEdge(source, target, weight, undirected);
        append(tags, tag);
    }

    @Override
    void spool(long value) {
        append(spooled, value);
    }

    private void append(LongArrayList list, long value) {
        growth.ensure(tags.size() + (spooled.size() + 1L));
        list.add(value);
    }

    @Override
    LongSupplier replay() {
        return spooled.iterator()::nextLong;
    }

    @Override
    Content finish(Elements nodes, Reading reading, Upkeep upkeep) {
        work.phase("indexing relationships", 0);
        Graph built = graph.build(nodes.count());
        work.reserve((long) Long.BYTES * tags.size(), "the relationships of the graph");
        Elements edges = reading.projection().keyEdges(built, nodes, tags.toLongArray(), work);
        LiveGraph live = new LiveGraph(new KeyedGraph(built, nodes, edges), upkeep);
        work.onClose(live::release);
        return new HeapGraph(live, reading, upkeep);
    }
}

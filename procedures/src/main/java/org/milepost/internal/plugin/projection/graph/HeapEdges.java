package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Collects edges in arrays. */
final class HeapEdges extends EdgeCollector {

    private final Work work;
    private final GraphBuilder graph;
    private final Growth growth;
    private final LongArrayList tags = new LongArrayList();
    private final LongArrayList spooled = new LongArrayList();

    private final List<LongArrayList> sumColumns;

    HeapEdges(int sumCount, Work work) {
        sumColumns = Stream.generate(LongArrayList::new).limit(sumCount).toList();
        this.work = work;
        graph = new GraphBuilder(work);
        growth = new Growth(work, Long.BYTES, "the relationships of the graph");
    }

    @Override
    void addEdge(int source, int target, double weight, boolean undirected, long tag, long[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sumColumns.get(i).add(sums[i]);
        }
        graph.addEdge(source, target, weight, undirected);
        append(tags, tag);
    }

    @Override
    void spool(long value) {
        append(spooled, value);
    }

    private void append(LongArrayList list, long value) {
        growth.ensure((1L + sumColumns.size()) * tags.size() + (spooled.size() + 1L));
        list.add(value);
    }

    @Override
    LongSupplier replay() {
        return spooled.iterator()::nextLong;
    }

    KeyedGraph finish(Elements nodes, GraphProjection projection) {
        work.phase("indexing relationships", 0);
        Graph built = graph.build(nodes.count());
        work.reserve((1L + sumColumns.size()) * Long.BYTES * tags.size(), "the relationships of the graph");
        long[][] sums = sumColumns.stream().map(LongArrayList::toLongArray).toArray(long[][]::new);
        return new KeyedGraph(built, nodes, projection.keyEdges(built, nodes, tags.toLongArray(), sums, work));
    }
}

package org.milepost.internal.analysis.connectivity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** Lists the largest sets in which all pairs are related, leaving out single nodes. */
final class Blocks {
    private Blocks() {}

    /** The groups of nodes that have equal keys. */
    static Stream<int[]> split(int[] nodes, IntToLongFunction key, Work work) {
        Long2ObjectLinkedOpenHashMap<IntArrayList> groups = new Long2ObjectLinkedOpenHashMap<>(nodes.length);
        for (int i = 0; i < nodes.length; i++) {
            work.tick(i);
            groups.computeIfAbsent(key.applyAsLong(nodes[i]), unused -> new IntArrayList(2))
                    .add(nodes[i]);
        }
        return groups.values().stream().map(IntArrayList::toIntArray);
    }

    /**
     * A resilient block is where a forward and a backward block overlap: the nodes that are in both families, and either
     * head if it is in the other block. Two heads may also form a block alone.
     */
    static List<int[]> resilient(NodeCuts forward, NodeCuts backward, int nodeCount, Work work) {
        List<int[]> blocks = new ArrayList<>();
        LongOpenHashSet listed = new LongOpenHashSet();
        split(
                        IntStream.range(0, nodeCount).toArray(),
                        node -> IntPairs.of(forward.family(node), backward.family(node)),
                        work)
                .forEach(group -> {
                    work.tick(listed.size());
                    listed.add(IntPairs.of(forward.family(group[0]), backward.family(group[0])));
                    blocks.add(withHeads(group, forward, backward));
                });
        for (int node = 0; node < nodeCount; node++) {
            work.tick(node);
            int head = forward.head(node);
            if (head != Dominators.NONE
                    && backward.head(head) == node
                    && !listed.contains(IntPairs.of(forward.family(node), backward.family(head)))) {
                blocks.add(new int[] {Math.min(node, head), Math.max(node, head)});
            }
        }
        return blocks;
    }

    private static int[] withHeads(int[] group, NodeCuts forward, NodeCuts backward) {
        int member = group[0];
        IntArrayList block = new IntArrayList(group);
        int first = forward.head(member);
        int second = backward.head(member);
        if (first != Dominators.NONE && backward.inBlockOf(member, first)) {
            block.add(first);
        }
        if (second != Dominators.NONE && second != first && forward.inBlockOf(member, second)) {
            block.add(second);
        }
        block.unstableSort(null);
        return block.toIntArray();
    }
}

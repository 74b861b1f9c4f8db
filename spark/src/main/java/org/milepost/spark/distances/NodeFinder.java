package org.milepost.spark.distances;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.regex.Pattern;
import org.milepost.MilepostException;

/** Finds a node's number from its id. Whole numbers never become text, and dense ones need no hashing. */
final class NodeFinder {
    static final int ABSENT = -1;

    private static final int MAX_SLOTS_PER_ID = 4;
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,18}");

    private final Object2IntOpenHashMap<String> textToNode;
    private final Long2IntOpenHashMap wholeToNode = new Long2IntOpenHashMap();
    private final long leastWhole;

    /** Empty if the whole ids are sparse. */
    private final int[] offsetToNode;

    NodeFinder(EdgeList graph) {
        textToNode = new Object2IntOpenHashMap<>(graph.nodeCount());
        textToNode.defaultReturnValue(ABSENT);
        wholeToNode.defaultReturnValue(ABSENT);
        for (int node = 0; node < graph.nodeCount(); node++) {
            String id = graph.id(node);
            textToNode.put(id, node);
            if (WHOLE.matcher(id).matches() && new BigInteger(id).bitLength() < Long.SIZE) {
                wholeToNode.put(Long.parseLong(id), node);
            }
        }
        LongSummaryStatistics wholes = wholeToNode.keySet().longStream().summaryStatistics();
        leastWhole = wholes.getMin();
        long span = wholes.getMax() - leastWhole;
        boolean dense = span >= 0 && span < Math.min(MAX_SLOTS_PER_ID * wholes.getCount(), 1 << 30);
        offsetToNode = new int[dense ? (int) span + 1 : 0];
        if (dense) {
            Arrays.setAll(offsetToNode, offset -> wholeToNode.get(leastWhole + offset));
        }
    }

    int find(Object id) {
        if (id instanceof Long || id instanceof Integer || id instanceof Short || id instanceof Byte) {
            long whole = ((Number) id).longValue();
            long offset = whole - leastWhole;
            return offset >= 0 && offset < offsetToNode.length ? offsetToNode[(int) offset] : wholeToNode.get(whole);
        }
        if (id instanceof String) {
            return textToNode.getInt(id);
        }
        throw new MilepostException("The id " + id + " is neither a whole number nor text. Cast it to one of those.");
    }
}

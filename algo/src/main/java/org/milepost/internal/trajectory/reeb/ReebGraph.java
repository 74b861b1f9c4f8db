package org.milepost.internal.trajectory.reeb;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * How components formed and parted. An edge is a component for as long as its members stay the same; a vertex is an event
 * that ends some edges and starts others. Both are numbered in order of time. Immutable.
 */
public final class ReebGraph {
    private static final EventType[] TYPES = EventType.values();

    /** Each vertex as an interval of one rank. */
    public final IntervalIndex vertexRanks;
    /** In {@link Moments#moment moments}. Empty for an edge that only joins two events at one time. */
    public final IntervalIndex edgeMoments;

    private final byte[] vertexToType;
    private final int[] vertexToFirstOut;
    private final Buckets edgesByHead;
    private final int[] edgeToHead;
    private final int[] edgeToSet;
    private final int[] lifeToFirstVertex;

    private ReebGraph(Builder builder) {
        int[] ranks = builder.vertexToRank.toIntArray();
        vertexRanks = new IntervalIndex(ranks, ranks);
        vertexToType = builder.vertexToType.toByteArray();
        edgeToSet = builder.edgeToSet.toIntArray();
        edgeToHead = builder.edgeToHead.toIntArray();
        vertexToFirstOut = Buckets.starts(ranks.length, edgeToSet.length, builder.edgeToTail::getInt);
        edgesByHead = Buckets.of(ranks.length, edgeToHead.length, edge -> edgeToHead[edge]);
        lifeToFirstVertex = builder.lifeToFirstVertex;
        // Links come before unlinks, so at an event's own time the component is the larger one.
        int[] starts = new int[edgeToSet.length];
        int[] ends = new int[edgeToSet.length];
        for (int edge = 0; edge < starts.length; edge++) {
            int tail = builder.edgeToTail.getInt(edge);
            starts[edge] = 2 * ranks[tail] + (type(tail) == EventType.SPLIT ? 1 : 0);
            ends[edge] = 2 * ranks[edgeToHead[edge]] - (type(edgeToHead[edge]) == EventType.MERGE ? 1 : 0);
        }
        edgeMoments = new IntervalIndex(starts, ends);
    }

    public EventType type(int vertex) {
        return TYPES[vertexToType[vertex]];
    }

    public IntStream edgesInto(int vertex) {
        return edgesByHead.stream(vertex);
    }

    public IntStream edgesOutOf(int vertex) {
        return IntStream.range(vertexToFirstOut[vertex], vertexToFirstOut[vertex + 1]);
    }

    public int head(int edge) {
        return edgeToHead[edge];
    }

    public int set(int edge) {
        return edgeToSet[edge];
    }

    /** The vertices that a life passes, given which member sets hold it. */
    public IntStream pathOf(int life, IntPredicate holdsLife) {
        return IntStream.iterate(
                lifeToFirstVertex[life],
                vertex -> vertex >= 0,
                vertex -> edgesOutOf(vertex)
                        .filter(edge -> holdsLife.test(edgeToSet[edge]))
                        .map(this::head)
                        .findFirst()
                        .orElse(-1));
    }

    public long sizeInBytes() {
        return vertexRanks.sizeInBytes()
                - 4L * vertexToType.length
                + edgeMoments.sizeInBytes()
                + edgesByHead.sizeInBytes()
                + Bytes.of(vertexToType, vertexToFirstOut, edgeToHead, edgeToSet, lifeToFirstVertex);
    }

    /** Takes each vertex, then the edges that leave it. */
    public static final class Builder {
        /** An edge and a vertex, here and in the finished graph. */
        private static final int BYTES_PER_EDGE = 36;

        private final Growth growth;
        private final IntArrayList vertexToRank = new IntArrayList();
        private final ByteArrayList vertexToType = new ByteArrayList();
        private final IntArrayList edgeToTail = new IntArrayList();
        private final IntArrayList edgeToHead = new IntArrayList();
        private final IntArrayList edgeToSet = new IntArrayList();
        private final int[] lifeToFirstVertex;

        public Builder(int lifeCount, Work work) {
            growth = new Growth(work, BYTES_PER_EDGE, "the merges and splits");
            lifeToFirstVertex = new int[lifeCount];
        }

        @SuppressWarnings("EnumOrdinal")
        public void addVertex(EventType type, int rank) {
            vertexToType.add((byte) type.ordinal());
            vertexToRank.add(rank);
        }

        /** Starts an edge at the last vertex. */
        public int openEdge(int set) {
            growth.ensure(edgeToSet.size() + 1L);
            edgeToTail.add(vertexToRank.size() - 1);
            edgeToHead.add(-1);
            edgeToSet.add(set);
            return edgeToSet.size() - 1;
        }

        /** Ends an edge at the last vertex. */
        public void closeEdge(int edge) {
            edgeToHead.set(edge, vertexToRank.size() - 1);
        }

        /** Notes that a life starts at the last vertex. */
        public void startLife(int life) {
            lifeToFirstVertex[life] = vertexToRank.size() - 1;
        }

        public ReebGraph build() {
            return new ReebGraph(this);
        }
    }
}

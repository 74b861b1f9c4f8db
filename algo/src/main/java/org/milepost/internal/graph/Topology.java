package org.milepost.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/** Which edges join which nodes. Loops and parallel edges are kept. Immutable. */
final class Topology {
    final int nodeCount;
    final int[] edgeToSource;
    final int[] edgeToTarget;
    final BitSet undirected;
    final Adjacency outgoing;
    final Adjacency incoming;
    final long fingerprint;

    Topology(int nodeCount, int[] edgeToSource, int[] edgeToTarget, BitSet undirected, Work work) {
        this.nodeCount = nodeCount;
        this.edgeToSource = edgeToSource;
        this.edgeToTarget = edgeToTarget;
        this.undirected = undirected;
        outgoing = new Adjacency(nodeCount, edgeToSource, edgeToTarget, undirected, work);
        incoming = undirected.cardinality() == edgeToSource.length
                ? outgoing
                : new Adjacency(nodeCount, edgeToTarget, edgeToSource, undirected, work);
        long hash = Fingerprint.extend(0, nodeCount);
        for (int edge = 0; edge < edgeToSource.length; edge++) {
            work.tick(edge);
            hash = Fingerprint.extend(
                    hash,
                    (long) edgeToSource[edge] << 32 | (long) edgeToTarget[edge] << 1 | (undirected.get(edge) ? 1 : 0));
        }
        fingerprint = hash;
    }

    boolean sameAs(Topology other) {
        return this == other
                || (nodeCount == other.nodeCount
                        && Arrays.equals(edgeToSource, other.edgeToSource)
                        && Arrays.equals(edgeToTarget, other.edgeToTarget)
                        && undirected.equals(other.undirected));
    }

    long sizeInBytes() {
        long adjacency = outgoing.sizeInBytes() + (incoming == outgoing ? 0 : incoming.sizeInBytes());
        return Bytes.of(edgeToSource, edgeToTarget) + undirected.size() / 8 + adjacency;
    }
}

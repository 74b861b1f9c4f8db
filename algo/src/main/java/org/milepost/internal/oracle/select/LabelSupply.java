package org.milepost.internal.oracle.select;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.blocks.BlockOracle;
import org.milepost.internal.oracle.pruned.PrunedOracle;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/** Where an oracle's portable labels come from: the oracle itself, or an index that is built beside it. Thread-safe. */
public final class LabelSupply {
    private final Oracle oracle;
    private final OracleOptions options;
    private final Runnable onGrowth;
    private final ReentrantLock copying = new ReentrantLock();
    private volatile @Nullable Long fingerprint;

    /** Labels must be exact by themselves. Where the index is not, is no longer, or has none, they come from this. */
    private volatile @Nullable PortableLabels copy;

    /** {@code onGrowth} runs when it has built an index of its own. */
    public LabelSupply(Oracle oracle, OracleOptions options, Runnable onGrowth) {
        this.oracle = oracle;
        this.options = options;
        this.onGrowth = onGrowth;
    }

    /** The refusal of labels for a graph with negative weights. */
    public static MilepostException negativeWeights() {
        return new MilepostException("Labels need weights of zero or more. Correct the negative ones.");
    }

    /**
     * A node's label, from an oracle that has not been repaired.
     *
     * @param nonce tells the labels of this oracle from those of an equal one
     */
    public byte[] label(int node, long nonce, Work work) {
        return labelled(work).label(node, mark(nonce, work));
    }

    /** What two labels must share to be combined. */
    public long mark(long nonce, Work work) {
        Long known = fingerprint;
        if (known == null) {
            known = labelled(work).fingerprint();
            fingerprint = known;
        }
        return Fingerprint.extend(nonce, known);
    }

    private PortableLabels labelled(Work work) {
        if (oracle instanceof PortableLabels labels) {
            return labels;
        }
        if ((oracle instanceof PrunedOracle || oracle instanceof BlockOracle) && options.isAuto()) {
            return copy(job -> Oracles.labelsBeside(oracle.graph(), options, job), work);
        }
        throw new MilepostException("An oracle of the method '" + oracle.method()
                + "' has no labels. Build one with method: 'labels', 'hierarchy', 'hubs' or 'planar'.");
    }

    /** The index beside the oracle, which the first caller builds. */
    public PortableLabels copy(Function<Work, PortableLabels> builder, Work work) {
        PortableLabels known = copy;
        if (known != null) {
            return known;
        }
        // It may take minutes, so those who wait must be able to stop.
        Threads.lock(copying, work::checkpoint);
        try {
            known = copy;
            if (known == null) {
                known = builder.apply(work);
                copy = known;
                onGrowth.run();
            }
            return known;
        } finally {
            copying.unlock();
        }
    }

    /** Without the oracle. */
    public long sizeInBytes() {
        PortableLabels known = copy;
        return known == null ? 0 : known.sizeInBytes();
    }
}

package org.milepost.internal.live;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.FileBacked;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.oracle.blocks.BlockOracle;
import org.milepost.internal.oracle.pruned.PrunedOracle;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/** One build of an oracle, on a compact state. Calls that only the index itself can serve use this. Thread-safe. */
public final class Build {
    private final KeyedGraph graph;
    private final Answerer search;
    private final Oracle oracle;
    private final OracleOptions options;
    private final Runnable onGrowth;
    private final ReentrantLock copying = new ReentrantLock();
    private final Map<String, Object> details;
    final Layer layer;

    /** Null unless the graph has negative weights. The oracle and its layer then know only the twin. */
    final @Nullable Reweighting reweighting;

    final @Nullable Precedent precedent;
    private volatile @Nullable Long fingerprint;

    /** Labels must be exact by themselves. Where the index is not, is no longer, or has none, they come from this. */
    private volatile @Nullable PortableLabels labelCopy;

    /**
     * Reuses what it can of an earlier build.
     *
     * @param wantsRepairs whether the graph has been seen to change
     * @param onGrowth runs when it has taken more memory later on
     */
    Build(
            Answerer state,
            OracleOptions options,
            @Nullable Precedent earlier,
            boolean wantsRepairs,
            Runnable onGrowth,
            Work work) {
        this.onGrowth = onGrowth;
        this.options = options;
        graph = state.graph();
        search = Answerer.of(graph);
        reweighting = (graph.hasNegativeWeights() && options.answers() == Answers.DISTANCE && Oracles.isExact(options))
                ? state.measuring(work).reweighting()
                : null;
        KeyedGraph indexed = reweighting == null ? graph : reweighting.lifted;
        Precedent.Plan plan = earlier == null ? null : earlier.planFor(indexed, work);
        WeightProfile profile = earlier == null ? null : earlier.profile();
        Exceptions exceptions = (profile == null || indexed.hasNegativeWeights())
                ? null
                : Exceptions.keeping(profile, indexed.base(), work);
        Oracles.Choice choice = Oracles.choose(
                indexed.base(),
                options,
                plan == null ? null : plan.blueprint(),
                exceptions == null ? null : exceptions.profile(),
                wantsRepairs || earlier != null,
                work);
        oracle = choice.oracle();
        layer = Layer.over(oracle, indexed, exceptions == null ? new int[0] : exceptions.edges());
        precedent = Precedent.of(oracle, indexed, plan);
        details = new LinkedHashMap<>(oracle.details());
        if (choice.reason() != null) {
            details.put("reason", choice.reason());
        }
        if (precedent != null) {
            details.put("orderReused", plan != null && plan.reusesOrder());
        }
    }

    public KeyedGraph graph() {
        return graph;
    }

    /** For the state that it was built on. */
    public Answerer search() {
        return search;
    }

    /** Unless it is {@link Repairable}, it still answers for {@link #graph}, or for that graph's lifted twin. */
    public Oracle oracle() {
        return oracle;
    }

    Map<String, Object> details() {
        return details;
    }

    /**
     * A node's self-contained label.
     *
     * @param nonce tells the labels of this oracle from those of an equal one
     */
    public byte[] label(int node, long nonce, Work work) {
        PortableLabels labels = labelled(work);
        Long known = fingerprint;
        if (known == null) {
            known = labels.fingerprint();
            fingerprint = known;
        }
        long mark = Fingerprint.extend(nonce, known);
        if (!(layer instanceof RepairLayer repaired)) {
            return labels.label(node, mark);
        }
        byte[] label = repaired.labelAsBuilt(node, mark);
        return label != null
                ? label
                : labelCopy(((Repairable) oracle)::exactCopy, work).label(node, mark);
    }

    private PortableLabels labelled(Work work) {
        if (reweighting != null) {
            throw new MilepostException("Labels need weights of zero or more. Correct the negative ones.");
        }
        if (oracle instanceof PortableLabels labels) {
            return labels;
        }
        if ((oracle instanceof PrunedOracle || oracle instanceof BlockOracle) && options.isAuto()) {
            return labelCopy(job -> Oracles.labelsBeside(oracle.graph(), options, job), work);
        }
        throw new MilepostException("An oracle of the method '" + oracle.method()
                + "' has no labels. Build one with method: 'labels', 'hierarchy', 'hubs' or 'planar'.");
    }

    private PortableLabels labelCopy(Function<Work, PortableLabels> builder, Work work) {
        PortableLabels copy = labelCopy;
        if (copy != null) {
            return copy;
        }
        // It may take minutes, so those who wait must be able to stop.
        Threads.lock(copying, work::checkpoint);
        try {
            copy = labelCopy;
            if (copy == null) {
                copy = builder.apply(work);
                labelCopy = copy;
                onGrowth.run();
            }
            return copy;
        } finally {
            copying.unlock();
        }
    }

    long sizeInBytes() {
        PortableLabels copy = labelCopy;
        return oracle.sizeInBytes()
                + layer.load().bytes()
                + (copy == null ? 0 : copy.sizeInBytes())
                + (precedent == null ? 0 : precedent.extraBytes());
    }

    Optional<ScratchFile> file() {
        return oracle instanceof FileBacked backed ? backed.file() : Optional.empty();
    }
}

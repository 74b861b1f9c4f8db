package org.milepost.internal.live;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.FileBacked;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.oracle.select.LabelSupply;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Work;

/** One build of an oracle, on a compact state. Calls that only the index itself can serve use this. Thread-safe. */
public final class Build {
    private final KeyedGraph graph;
    private final Answerer search;
    private final Oracle oracle;
    private final LabelSupply labels;
    private final Map<String, Object> details;
    final Layer layer;

    /** Null unless the graph has negative weights. The oracle and its layer then know only the twin. */
    final @Nullable Reweighting reweighting;

    final @Nullable Precedent precedent;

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
        labels = new LabelSupply(oracle, options, onGrowth);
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
        if (reweighting != null) {
            throw LabelSupply.negativeWeights();
        }
        if (!(layer instanceof RepairLayer repaired)) {
            return labels.label(node, nonce, work);
        }
        long mark = labels.mark(nonce, work);
        byte[] label = repaired.labelAsBuilt(node, mark);
        return label != null
                ? label
                : labels.copy(((Repairable) oracle)::exactCopy, work).label(node, mark);
    }

    long sizeInBytes() {
        return oracle.sizeInBytes()
                + layer.load().bytes()
                + labels.sizeInBytes()
                + (precedent == null ? 0 : precedent.extraBytes());
    }

    Optional<ScratchFile> file() {
        return oracle instanceof FileBacked backed ? backed.file() : Optional.empty();
    }
}

package org.milepost.internal.live;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.blocks.BlockOracle;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.work.Work;

/** Makes the builds of one oracle, each from what the one before left. One thread builds at a time; any may read. */
final class Lineage {
    private final OracleOptions options;
    private final @Nullable BiFunction<KeyedGraph, Work, Places> places;
    private volatile @Nullable Precedent precedent;

    /** Of the graph that {@code blocks} was last built on. Once it differs, {@code auto} prefers a method that is repaired. */
    private volatile @Nullable Long forestFingerprint;

    Lineage(OracleOptions options, @Nullable BiFunction<KeyedGraph, Work, Places> places, @Nullable Blueprint saved) {
        this.options = options;
        this.places = places;
        precedent = saved == null ? null : new Precedent(saved, null, null);
    }

    /** The search must be of a compact state. */
    Build next(Answerer search, Runnable onGrowth, Work work) {
        KeyedGraph state = search.graph();
        BiFunction<KeyedGraph, Work, Places> reader = places;
        Long forest = forestFingerprint;
        return new Build(
                search,
                reader == null ? options : options.withPlaces(job -> reader.apply(state, job)),
                precedent,
                forest != null && forest != state.base().fingerprint(),
                onGrowth,
                work);
    }

    /** Makes a build the latest. Returns whether it has a new order, which is worth saving. */
    boolean adopt(Build build) {
        Blueprint before = blueprint();
        precedent = build.precedent;
        if (build.oracle() instanceof BlockOracle) {
            forestFingerprint = build.graph().base().fingerprint();
        }
        Blueprint after = blueprint();
        return after != null && (before == null || before.topology() != after.topology());
    }

    @Nullable
    Blueprint blueprint() {
        Precedent known = precedent;
        return known == null ? null : known.blueprint();
    }
}

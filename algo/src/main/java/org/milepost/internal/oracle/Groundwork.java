package org.milepost.internal.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Condensation;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.graph.planarity.PlanarSubgraph;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.graph.separator.SmallWorld;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * The inputs of one build or estimate, and the preprocessing that several methods share: the undirected skeleton, the
 * weight profile, the elimination tree and the condensation. Each is computed when it is first needed, so a method that
 * {@code auto} tries in vain leaves them for the next.
 */
public final class Groundwork {
    /** A separator of s nodes implies s²/2 shortcuts of at least 18 bytes. */
    private static final double BYTES_PER_SQUARED_SEPARATOR = 9;

    /** Planar graphs have separators of about 2√n. Far above that, a hierarchy takes longer than it is worth. */
    private static final double AUTO_SEPARATOR_PER_ROOT = 4;

    private static final int AUTO_SEPARATOR_FLOOR = 512;

    public final Graph graph;
    public final OracleOptions options;
    public final Work work;

    private final @Nullable Blueprint blueprint;
    private final @Nullable WeightProfile imposed;
    private final Map<Class<?>, Object> ownSteps = new HashMap<>();
    private @Nullable WeightProfile profile;
    private @Nullable Skeleton skeleton;
    private @Nullable EliminationTree tree;
    private @Nullable TooLargeException treeFailure;
    private @Nullable Condensation condensation;
    private @Nullable Boolean smallWorld;

    public Groundwork(
            Graph graph,
            OracleOptions options,
            @Nullable Blueprint earlier,
            @Nullable WeightProfile imposed,
            Work work) {
        this.imposed = imposed;
        blueprint = earlier != null && earlier.fits(graph) ? earlier : null;
        this.graph = graph;
        this.options = options;
        this.work = work;
    }

    /** The same inputs and finished steps, for a build of one method that is thrown away. */
    public Groundwork trialOf(OracleMethod method, Work trialWork) {
        Groundwork trial = new Groundwork(graph, options.withMethod(method.name()), blueprint, imposed, trialWork);
        trial.profile = profile;
        trial.skeleton = skeleton;
        trial.tree = tree;
        return trial;
    }

    /** Throws if an oracle of at least this size would pass {@code maxBytes}. */
    public void checkSize(long bytes) {
        if (bytes > options.maxBytes()) {
            throw new TooLargeException(
                    "It needs at least " + Bytes.describe(bytes) + ", and maxBytes is "
                            + Bytes.describe(options.maxBytes()) + ".",
                    "");
        }
    }

    /** A graph that already has an order was judged before, so a refresh does not probe again. */
    public boolean isSmallWorld() {
        if (smallWorld == null) {
            try {
                smallWorld = blueprint == null && SmallWorld.holds(skeleton(), work);
            } catch (TooLargeException e) {
                // No index will fit either, and each method will say so.
                smallWorld = false;
            }
        }
        return smallWorld;
    }

    public Condensation condensation() {
        if (condensation == null) {
            condensation = new Condensation(graph, work);
        }
        return condensation;
    }

    /** All of the skeleton if it is planar, and otherwise most of it; {@code auto} takes only the first. */
    public Skeleton embed(Skeleton toEmbed) {
        work.reserve(toEmbed.sizeInBytes(), "the embedding");
        Skeleton embedding = options.isAuto() ? Planarity.embed(toEmbed, work) : PlanarSubgraph.embed(toEmbed, work);
        if (embedding == null) {
            throw new TooLargeException("The graph is not planar.", "");
        }
        return embedding;
    }

    public boolean hasTree() {
        return tree != null || keptShortcuts() != null;
    }

    public WeightProfile profile() {
        if (profile == null) {
            profile = WeightProfile.of(graph, work);
        }
        return profile;
    }

    public WeightProfile hierarchyProfile() {

        return imposed != null ? imposed : profile();
    }

    public Skeleton skeleton() {
        if (skeleton == null) {
            skeleton = Skeleton.reserved(graph, work);
        }
        return skeleton;
    }

    public EliminationTree tree() {
        Shortcuts kept = keptShortcuts();
        if (kept != null) {
            return kept.tree();
        }
        if (treeFailure != null) {
            throw treeFailure;
        }
        if (tree == null) {
            try {
                int[] order = blueprint != null
                        ? blueprint.order()
                        : NestedDissection.order(skeleton(), maxSeparator(), work);
                tree = EliminationTree.of(skeleton(), order, work);
            } catch (TooLargeException e) {
                treeFailure = e;
                throw e;
            }
        }
        return tree;
    }

    /** For a method that saves no order: the tree of {@link NestedDissection#frozenOrder}, unless one was handed on. */
    public EliminationTree frozenTree() {
        return blueprint != null
                ? tree()
                : EliminationTree.of(skeleton(), NestedDissection.frozenOrder(skeleton(), maxSeparator(), work), work);
    }

    private int maxSeparator() {
        double limit = Math.sqrt(work.availableBytes() / BYTES_PER_SQUARED_SEPARATOR);
        if (options.isAuto()) {
            double worthwhile = Math.max(AUTO_SEPARATOR_FLOOR, AUTO_SEPARATOR_PER_ROOT * Math.sqrt(graph.nodeCount()));
            limit = Math.min(limit, worthwhile);
        }
        return (int) Math.min(limit, EliminationTree.MAX_HEIGHT);
    }

    private @Nullable Shortcuts keptShortcuts() {
        return blueprint == null ? null : blueprint.shortcuts();
    }

    public Shortcuts shortcuts() {
        Shortcuts kept = keptShortcuts();
        return kept != null ? kept : Shortcuts.of(tree(), skeleton(), work);
    }

    /** A method's own step, which its estimate and its build share. */
    public <T> T once(Class<T> type, Supplier<T> step) {
        if (!ownSteps.containsKey(type)) {
            ownSteps.put(type, step.get());
        }
        return type.cast(ownSteps.get(type));
    }
}

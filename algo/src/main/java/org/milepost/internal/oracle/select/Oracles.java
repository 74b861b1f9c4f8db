package org.milepost.internal.oracle.select;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.bags.BagOracle;
import org.milepost.internal.oracle.blocks.BlockOracle;
import org.milepost.internal.oracle.coarse.CoarseOracle;
import org.milepost.internal.oracle.hierarchy.HierarchyOracle;
import org.milepost.internal.oracle.hubs.HubOracle;
import org.milepost.internal.oracle.hubs.HubReachabilityOracle;
import org.milepost.internal.oracle.labels.LabelOracle;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.planar.FramesOracle;
import org.milepost.internal.oracle.planar.PlanarOracle;
import org.milepost.internal.oracle.planar.PlanarReachabilityOracle;
import org.milepost.internal.oracle.pruned.PrunedOracle;
import org.milepost.internal.oracle.resilience.ResilienceOracle;
import org.milepost.internal.oracle.search.AStarOracle;
import org.milepost.internal.oracle.search.SearchOracle;
import org.milepost.internal.oracle.search.SearchReachabilityOracle;
import org.milepost.internal.oracle.table.TableOracle;
import org.milepost.internal.oracle.thin.ThinOracle;
import org.milepost.internal.oracle.transit.TransitOracle;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** The methods by name, and the choice among them. */
public final class Oracles {
    /** Apart from those for distances, in the order in which {@code auto} tries them. */
    private static final List<OracleMethod> METHODS = List.of(
            LabelOracle.METHOD,
            HierarchyOracle.METHOD,
            HubOracle.METHOD,
            TableOracle.METHOD,
            TransitOracle.METHOD,
            PlanarOracle.METHOD,
            CoarseOracle.METHOD,
            AStarOracle.METHOD,
            ThinOracle.METHOD,
            BlockOracle.METHOD,
            BagOracle.METHOD,
            SearchOracle.METHOD,
            HubReachabilityOracle.METHOD,
            PrunedOracle.METHOD,
            PlanarReachabilityOracle.METHOD,
            SearchReachabilityOracle.METHOD,
            FramesOracle.METHOD,
            ResilienceOracle.METHOD);

    private static final Set<String> APPROXIMATE = Set.of(PlanarOracle.METHOD.name(), CoarseOracle.METHOD.name());
    /** Below this many nodes {@code blocks} saves less than a megabyte, which is not worth the repairs of {@code labels}. */
    private static final int MIN_NODES_FOR_BLOCKS = 10_000;

    private static final String MORE_ROOM = "Allow it more memory.";

    private Oracles() {}

    /**
     * An oracle and how it came to be.
     *
     * @param reason why {@code auto} chose this method; null if the user did
     */
    public record Choice(Oracle oracle, @Nullable String reason) {}

    public static List<String> methodNames(Answers answers) {
        return Stream.concat(Stream.of(OracleOptions.AUTO), methods(answers).map(OracleMethod::name))
                .toList();
    }

    private static Stream<OracleMethod> methods(Answers answers) {
        return METHODS.stream().filter(method -> method.answers() == answers);
    }

    public static Oracle build(Graph graph, OracleOptions options, Work work) {
        return choose(graph, options, null, null, work).oracle();
    }

    /** As {@link #build}, for options that ask for distances. */
    public static DistanceIndex forDistances(Graph graph, OracleOptions options, Work work) {
        return (DistanceIndex) build(graph, options, work);
    }

    /**
     * Builds an oracle.
     *
     * @param earlier is reused if it fits the graph
     * @param imposed a profile for a {@link Repairable} oracle to keep to, even if the graph does not meet it
     */
    public static Choice choose(
            Graph graph,
            OracleOptions options,
            @Nullable Blueprint earlier,
            @Nullable WeightProfile imposed,
            Work work) {
        return choose(graph, options, earlier, imposed, earlier != null, work);
    }

    /** With {@code wantsRepairs}, {@code auto} does not pass over a {@link Repairable} method for {@code blocks}. */
    public static Choice choose(
            Graph graph,
            OracleOptions options,
            @Nullable Blueprint earlier,
            @Nullable WeightProfile imposed,
            boolean wantsRepairs,
            Work work) {
        checkWeights(graph, options);
        Groundwork groundwork = new Groundwork(graph, options, earlier, imposed, work);
        if (options.isAuto()) {
            StringBuilder reason = new StringBuilder();
            Choice choice = buildFirstThatFits(fastestFirst(groundwork, wantsRepairs, reason), groundwork, reason);
            if (choice == null) {
                throw new TooLargeException(
                        "No method fits. " + reason,
                        options.answers() == Answers.RESILIENCE
                                ? MORE_ROOM
                                : "Query the graph itself, which needs no index.");
            }
            return choice;
        }
        OracleMethod method = named(options);
        try {
            return new Choice(build(method, groundwork), null);
        } catch (TooLargeException e) {
            throw new TooLargeException(
                    "Cannot build with method '" + method.name() + "'. " + e.problem(),
                    alternatives(method, groundwork));
        }
    }

    /**
     * The labels for {@code auto}'s options where its oracle has none, however long they take to build. Stored labels depend
     * on this choice and on the order of the nodes, so neither ever changes.
     */
    public static PortableLabels labelsBeside(Graph graph, OracleOptions options, Work work) {
        Groundwork groundwork = new Groundwork(graph, options, null, null, work);
        List<OracleMethod> methods;
        if (options.answers() != Answers.DISTANCE) {
            methods = List.of(HubReachabilityOracle.METHOD, PlanarReachabilityOracle.METHOD);
        } else if (groundwork.isSmallWorld()) {
            methods = List.of(HubOracle.METHOD, LabelOracle.METHOD, HierarchyOracle.METHOD);
        } else {
            methods = List.of(LabelOracle.METHOD, HierarchyOracle.METHOD, HubOracle.METHOD);
            Blueprint frozen = Blueprint.ofOrder(
                    graph.topologyFingerprint(), groundwork.frozenTree().order());
            groundwork = new Groundwork(graph, options, frozen, null, work);
        }
        StringBuilder reason = new StringBuilder();
        Choice choice = buildFirstThatFits(methods, groundwork, reason);
        if (choice == null) {
            throw new TooLargeException(
                    "This oracle has no labels, and none can be built beside it. " + reason,
                    "Build one with method: 'hubs' or 'planar', and enough memory.");
        }
        return (PortableLabels) choice.oracle();
    }

    /** A row for the chosen method, or for every method if the choice is {@code auto}. */
    public static List<Estimate> estimate(Graph graph, OracleOptions options, Work work) {
        checkWeights(graph, options);
        Groundwork groundwork = new Groundwork(graph, options, null, null, work);
        return (options.isAuto() ? methods(options.answers()) : Stream.of(named(options)))
                .map(method -> Estimator.estimate(method, groundwork))
                .toList();
    }

    /** Whether the options ask for exact answers. Only such an oracle can serve a graph with negative weights. */
    public static boolean isExact(OracleOptions options) {
        return options.answers() != Answers.DISTANCE
                || (!APPROXIMATE.contains(options.method()) && options.transit().additiveError() == 0);
    }

    private static void checkWeights(Graph graph, OracleOptions options) {
        if (options.answers() == Answers.DISTANCE && graph.minWeight() < 0) {
            throw new MilepostException("Edge " + graph.lightestEdge() + " has the negative weight " + graph.minWeight()
                    + ". This index needs weights of zero or more.");
        }
    }

    private static OracleMethod named(OracleOptions options) {
        return methods(options.answers())
                .filter(method -> method.name().equals(options.method()))
                .findFirst()
                .orElseThrow(() -> new MilepostException("There is no method '" + options.method() + "'. Use one of "
                        + methodNames(options.answers()) + "."));
    }

    /** A method that can predict its size is refused before it allocates; the others, as soon as they pass a limit. */
    private static Oracle build(OracleMethod method, Groundwork groundwork) {
        if (method.predictor() != null) {
            Estimate estimate = Estimator.predict(method, method.predictor(), groundwork);
            if (!Boolean.TRUE.equals(estimate.fits())) {
                throw new TooLargeException(estimate.reason(), "");
            }
        }
        return groundwork.work.attempt(() -> {
            Oracle oracle = method.builder().apply(groundwork);
            groundwork.checkSize(oracle.sizeInBytes());
            return oracle;
        });
    }

    /** Adds to {@code reason} why it passes over a method. */
    private static @Nullable Choice buildFirstThatFits(
            List<OracleMethod> methods, Groundwork groundwork, StringBuilder reason) {
        for (OracleMethod method : methods) {
            try {
                return new Choice(
                        build(method, groundwork),
                        reason + "'" + method.name() + "' is the fastest exact method that fits.");
            } catch (TooLargeException e) {
                reason.append("Not '")
                        .append(method.name())
                        .append("': ")
                        .append(e.problem())
                        .append(' ');
            }
        }
        return null;
    }

    private static List<OracleMethod> fastestFirst(Groundwork groundwork, boolean wantsRepairs, StringBuilder reason) {
        if (groundwork.options.answers() != Answers.DISTANCE) {
            return methods(groundwork.options.answers())
                    .map(method ->
                            method.equals(HubReachabilityOracle.METHOD) ? HubReachabilityOracle.IF_CHEAP : method)
                    .toList();
        }
        if (!wantsRepairs
                && groundwork.graph.nodeCount() >= MIN_NODES_FOR_BLOCKS
                && BlockOracle.beatsLabels(groundwork)) {
            reason.append("The graph is a forest, or nearly one. ");
            return List.of(
                    BlockOracle.METHOD,
                    LabelOracle.METHOD,
                    HierarchyOracle.METHOD,
                    HubOracle.METHOD,
                    SearchOracle.METHOD);
        }
        if (groundwork.isSmallWorld()) {
            reason.append(
                    "Much of the graph is a few hops from its best-connected node, so it has no small separators. ");
            return List.of(HubOracle.METHOD, LabelOracle.METHOD, HierarchyOracle.METHOD, SearchOracle.METHOD);
        }
        return List.of(LabelOracle.METHOD, HierarchyOracle.METHOD, HubOracle.METHOD, SearchOracle.METHOD);
    }

    private static String alternatives(OracleMethod refused, Groundwork groundwork) {
        if (refused.answers() == Answers.RESILIENCE) {
            return MORE_ROOM;
        }
        // Sizes that need an order are offered only if there is one already.
        return Stream.of(LabelOracle.METHOD, HierarchyOracle.METHOD)
                .filter(method -> !method.equals(refused) && groundwork.hasTree())
                .map(method -> Estimator.estimate(method, groundwork))
                .filter(estimate -> Boolean.TRUE.equals(estimate.fits()))
                .map(estimate -> "'" + estimate.method() + "' with "
                        + Bytes.describe(Objects.requireNonNull(estimate.requiredBytes())) + ", ")
                .collect(Collectors.joining("", "Use method ", "'auto', or 'search', which needs no index."));
    }
}

package org.milepost.internal.oracle.select;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.testing.MethodSpelling.options;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.api.Labels;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.MethodSpelling;
import org.milepost.testing.PlanarGraphs;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** The one suite that every method passes: its guarantee, its paths and its labels, against plain Dijkstra. */
class GuaranteesTest {
    private final Work work = Work.unlimited();

    private static double allowed(OracleOptions options, double distance) {
        return switch (options.method()) {
            case "planar" -> (1 + options.epsilon()) * distance;
            case "coarse" -> 3 * distance;
            default -> distance + options.transit().additiveError();
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto",
                "labels",
                "hierarchy",
                "search",
                "hubs",
                "table",
                "table disk",
                "coarse",
                "aStar",
                "thin",
                "coarse 3",
                "blocks",
                "bags",
                "planar 0.1",
                "planar 1",
                "transit 1 0 0",
                "transit 1 0 1",
                "transit 3 0 1",
                "transit 1 4 0",
                "transit 2 900 2",
                "transit coverage 0.7 1",
                "transit midpoint 6",
                "transit bestRemoval 3",
                "reach auto",
                "reach hubs",
                "reach pruned",
                "reach planar",
                "reach planar paths",
                "reach frames",
                "reach search"
            })
    void holdsOnRandomGraphs(String spelling) {
        OracleOptions options = options(spelling);
        for (long seed = 0; seed < Effort.cases(30, 700); seed++) {
            int maxNodes = (seed % 20 == 0 && options.transit().transitNodeCount() == 0) ? 600 : 32;
            Graph graph = options.method().equals("coarse")
                    ? RandomGraphs.symmetric(seed, maxNodes)
                    : RandomGraphs.any(seed, maxNodes);
            if (spelling.equals("reach frames")) {
                graph = PlanarGraphs.withoutCrossings(graph);
            }
            double[][] expected = Reference.allDistances(graph);
            int nodes = graph.nodeCount();
            try (Work build = Work.unlimited()) {
                Oracle oracle = Oracles.build(graph, options.withPlaces(reading -> scattered(nodes)), build);
                assertThat(options.isAuto() || oracle.method().equals(options.method()))
                        .isTrue();
                for (int pair = 0; pair < nodes * nodes; pair += nodes > 32 ? 2 * nodes / 3 + 1 : 1) {
                    checkPair(
                            oracle,
                            options,
                            pair / nodes,
                            pair % nodes,
                            expected[pair / nodes][pair % nodes],
                            pair % 7 == 0);
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }

    /** Positions that have nothing to do with the weights. Some coincide, and some are missing. */
    private static Places scattered(int nodes) {
        return new Places(
                new SplittableRandom(nodes)
                        .ints((long) Places.AXES * nodes, -1, 3 + nodes % 20)
                        .mapToDouble(value -> value < 0 ? Double.NaN : value)
                        .toArray(),
                false);
    }

    private void checkPair(
            Oracle oracle, OracleOptions options, int source, int target, double expected, boolean withLabels) {
        Reachability answers = (Reachability) oracle;
        Route route = answers.route(source, target, work);
        boolean reachable = expected < POSITIVE_INFINITY;
        require(
                answers.reachable(source, target, work) == reachable && (route != null) == reachable,
                "reachable",
                reachable,
                source,
                target);
        double length = route == null
                ? POSITIVE_INFINITY
                : Reference.assertSimplePath(oracle.graph(), route.edges(), source, target);
        boolean labelled =
                withLabels && Set.of("labels", "hierarchy", "hubs", "planar").contains(oracle.method());
        byte[] from = labelled ? ((PortableLabels) oracle).label(source, 1) : null;
        byte[] to = labelled ? ((PortableLabels) oracle).label(target, 1) : null;
        require(!labelled || Labels.reachable(from, to) == reachable, "reachable by labels", reachable, source, target);
        if (options.answers() == Answers.DISTANCE) {
            double distance = ((Distances) oracle).distance(source, target, work);
            double allowed = allowed(options, expected);
            double slack = oracle.graph().hasWholeWeights() ? 1 : 1 + 1e-9;
            require(expected <= distance * slack && distance <= allowed * slack, distance, expected, source, target);
            require(length <= distance * slack, "a path of " + length, distance, source, target);
            require(
                    !labelled
                            || Labels.distance(from, to) == distance
                            || Math.abs(Labels.distance(from, to) / distance - 1) < 1e-12,
                    "labels",
                    distance,
                    source,
                    target);
        }
    }

    private static void require(boolean holds, Object found, Object expected, int source, int target) {
        if (!holds) {
            throw new AssertionError("From " + source + " to " + target + ": " + found + ", against " + expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "osm-monaco|blocks,bags,table,table disk,labels,hierarchy,search,hubs,planar 0.1,transit 1 0 0,transit 2 300 0,transit coverage 0.9 0,reach planar,reach planar paths,reach frames,reach pruned,reach hubs,reach search",
                "osm-porto-alegre|labels,hierarchy,hubs,reach planar,reach pruned,reach hubs",
                "california|labels,hierarchy,hubs,coarse,planar 0.1",
                "dimacs-ny|labels,hierarchy",
                "openflights|auto,table,labels,search,reach auto,reach pruned,reach planar",
                "wiki-vote|auto,search,reach auto,reach pruned,reach search",
                "citations-lederberg|auto,search,reach auto,reach pruned,reach search"
            })
    void matchesTheExpectedDistancesOfRealGraphs(String name, String spellings) {
        SharedData.Network network = SharedData.network(name);
        assertThat(network.expected()).hasSize(1000);
        Pattern.compile(",")
                .splitAsStream(spellings)
                .map(MethodSpelling::options)
                .forEach(options -> {
                    Oracle oracle = Oracles.build(network.graph(), options, Work.unlimited());
                    network.expected()
                            .forEach(pair -> checkPair(
                                    oracle,
                                    options,
                                    pair.source(),
                                    pair.target(),
                                    pair.distance(),
                                    pair.target() % 10 == 0));
                    if (options.isAuto()) {
                        assertThat(oracle.method()).isEqualTo(name.startsWith("dimacs") ? "labels" : "hubs");
                    }
                });
    }

    @EnabledIfSystemProperty(named = "milepost.slow", matches = "true", disabledReason = "Needs -Dmilepost.slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "osm-monaco|thin",
                "osm-porto-alegre|search,planar 0.25",
                "california|search,transit 1 0 0,transit 3 0 0,transit 1 1 0,transit coverage 0.9 0,coarse 4",
                "osm-monaco|transit midpoint 40",
                "dimacs-fla-unweighted|auto",
                "openflights|transit 1 0 0"
            })
    void slowBuildsMatchThemToo(String name, String spellings) {
        matchesTheExpectedDistancesOfRealGraphs(name, spellings);
    }
}

package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;

/** The roads that no bridge or tunnel crosses, and their largest block. */
class MonacoPlanarIT extends Monaco {
    private Set<Set<Integer>> links;

    @Override
    void load() throws IOException {
        super.load();
        links = new HashSet<>(plain.links());
        for (Record crossing : run("CALL milepost.crossings('roads', {touching: true}) YIELD a RETURN a")) {
            Road road = road(crossing.get(0).asRelationship());
            links.remove(Set.of(road.source(), road.target()));
        }
        project("level", links, "heap");
        project("levelOnDisk", links, "disk");
    }

    private void project(String name, Set<Set<Integer>> edges, String storage) {
        run(
                """
                CALL milepost.graph.projectQuery($name,
                  'UNWIND $ids AS ids MATCH (source:Junction {id: ids[0]}), (target:Junction {id: ids[1]}) RETURN source, target',
                  {parameters: {ids: $ids}, orientation: 'UNDIRECTED', storage: $storage,
                   memoryBudget: CASE $storage WHEN 'disk' THEN 32768 END})""",
                "name",
                name,
                "storage",
                storage,
                "ids",
                edges.stream()
                        .map(link -> link.stream()
                                .map(end -> network.junctions().get(end).id())
                                .toList())
                        .toList());
    }

    private Set<Integer> largestBlock() {
        return Set.copyOf(junctions("""
                CALL milepost.critical.blocks('level') YIELD nodes
                WITH nodes ORDER BY size(nodes) DESC LIMIT 1 UNWIND nodes AS node RETURN node"""));
    }

    @Test
    void aCycleOfRoadsSplitsTheLargestBlock() {
        Set<Integer> block = largestBlock();
        Set<Set<Integer>> edges = links.stream().filter(block::containsAll).collect(Collectors.toSet());
        project("block", edges, "disk");
        Map<String, List<Integer>> sides = run("CALL milepost.planar.separator('block')").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("side").asString(),
                        Collectors.mapping(row -> index(row.get("node")), Collectors.toList())));
        List<Integer> cycle = sides.get("cycle");
        List<Integer> inside = sides.getOrDefault("inside", List.of());
        List<Integer> outside = sides.getOrDefault("outside", List.of());

        assertThat(block).hasSizeGreaterThan(50);
        assertThat(sides.values().stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(block);
        assertThat(IntStream.range(0, cycle.size()))
                .allMatch(i -> edges.contains(Set.of(cycle.get(i), cycle.get((i + 1) % cycle.size()))));
        assertThat(Math.max(inside.size(), outside.size())).isLessThanOrEqualTo(2 * block.size() / 3);
        assertThat(edges)
                .noneMatch(edge -> edge.stream().anyMatch(inside::contains)
                        && edge.stream().anyMatch(outside::contains));
    }

    @ParameterizedTest
    @ValueSource(strings = {"separator", "layers"})
    void everyRoadJoinsAJunctionToAnAncestor(String method) {
        int start = largestBlock().stream().mapToInt(node -> node).min().orElseThrow();
        Map<Integer, List<Integer>> paths = new HashMap<>();
        for (Record row : from(
                start,
                "CALL milepost.dfs('levelOnDisk', a, {method: '" + method
                        + "'}) YIELD node, parent RETURN node, parent")) {
            int node = index(row.get("node"));
            List<Integer> path = new ArrayList<>();
            if (node != start) {
                assertThat(links.contains(Set.of(node, index(row.get("parent")))))
                        .isTrue();
                path.addAll(paths.get(index(row.get("parent"))));
            }
            path.add(node);
            assertThat(paths.put(node, path)).isNull();
        }
        assertThat(links)
                .filteredOn(link -> link.stream().anyMatch(paths::containsKey))
                .hasSizeGreaterThan(50)
                .allMatch(link -> link.stream()
                        .anyMatch(end -> paths.getOrDefault(end, List.of()).containsAll(link)));
    }
}

package org.milepost.tools.benchmark.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.roads.Agreement;

/** Whether an oracle slows {@code nearest} down where candidates are so dense that a search meets one at once. */
final class GridMeasure {
    private static final String CREATE_LINKS = """
            UNWIND $links AS link
            MATCH (a:Cell {id: link[0]}), (b:Cell {id: link[1]})
            CREATE (a)-[:LINK {length: link[2]}]->(b)""";
    private static final String PROJECT = """
            CALL milepost.graph.project('grid', 'Cell', 'LINK',
                    {relationshipWeightProperty: 'length', orientation: 'UNDIRECTED', persist: false})""";
    private static final String NEAREST = """
            UNWIND $candidates AS id MATCH (candidate:Cell {id: id})
            WITH collect(candidate) AS candidates
            UNWIND $sources AS id MATCH (source:Cell {id: id})
            CALL milepost.nearest($name, source, candidates, 1) YIELD distance
            RETURN sum(distance)""";

    private static final int SIDE = 200;
    private static final int CELLS = SIDE * SIDE;
    private static final int CANDIDATES = 1000;
    private static final int SOURCES = 2000;
    private static final int MAX_LENGTH = 10;

    private final Client client;
    private final Report report;
    private final SplittableRandom random = new SplittableRandom(1);

    GridMeasure(Client client, Report report) {
        this.client = client;
        this.report = report;
    }

    void take() {
        report.announce("Nearest candidates on a grid");
        createGrid();
        client.run(PROJECT);
        client.buildLabels("gridOracle", "grid");
        List<Integer> candidates = randomCells(CANDIDATES);
        List<Integer> sources = randomCells(SOURCES);
        Map<String, Object> indexed = Map.of("name", "gridOracle", "candidates", candidates, "sources", sources);
        Map<String, Object> bare = Map.of("name", "grid", "candidates", candidates, "sources", sources);
        Agreement.check("the bare graph", "each source", "its nearest, in sum,", total(indexed), total(bare), 0);
        report.add(Rivals.of(
                        2,
                        5,
                        () -> client.seconds(NEAREST, indexed) / SOURCES,
                        () -> client.seconds(NEAREST, bare) / SOURCES)
                .atMost("`nearest` of a list of 1,000 on a 200 by 200 grid, for each source", "the bare graph", 1));
        report.note(
                "The grid's lengths are random, from 1 to %d, and %,d of its nodes serve as sources.",
                MAX_LENGTH, SOURCES);
    }

    private double total(Map<String, Object> parameters) {
        return client.rows(NEAREST, parameters).get(0).get(0).asDouble();
    }

    private void createGrid() {
        client.rows("UNWIND range(0, $cells - 1) AS id CREATE (:Cell {id: id})", Map.of("cells", CELLS));
        client.run("CREATE INDEX cell_id FOR (cell:Cell) ON (cell.id)");
        client.run("CALL db.awaitIndexes(600)");
        List<List<Integer>> links = new ArrayList<>();
        for (int cell = 0; cell < CELLS; cell++) {
            if (cell % SIDE < SIDE - 1) {
                links.add(List.of(cell, cell + 1, 1 + random.nextInt(MAX_LENGTH)));
            }
            if (cell + SIDE < CELLS) {
                links.add(List.of(cell, cell + SIDE, 1 + random.nextInt(MAX_LENGTH)));
            }
        }
        client.rows(CREATE_LINKS, Map.of("links", links));
    }

    private List<Integer> randomCells(int count) {
        return random.ints(0, CELLS).distinct().limit(count).boxed().toList();
    }
}

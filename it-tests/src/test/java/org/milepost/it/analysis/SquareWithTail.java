package org.milepost.it.analysis;

import org.junit.jupiter.api.BeforeEach;
import org.milepost.it.EmptyDatabase;

/** Projects as 'g': a square 1-2-3-4 with both diagonals, all two-way; 4 to 5 twice and once back; 6 alone. */
abstract class SquareWithTail extends EmptyDatabase {
    @BeforeEach
    void project() {
        run("""
            UNWIND [[1, 0, 0], [2, 2, 0], [3, 2, 2], [4, 0, 2], [5, -1, 3], [6, 9, 9]] AS p
            CREATE (:P {id: p[0], at: point({x: p[1], y: p[2]})})""");
        run("""
            MATCH (a:P), (b:P) WHERE a <> b AND (a.id < 5 AND b.id < 5 OR a.id * b.id = 20)
            UNWIND range(1, CASE b.id WHEN 5 THEN 2 ELSE 1 END) AS copy
            CREATE (a)-[:R {w: point.distance(a.at, b.at)}]->(b)""");
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', positionProperty: 'at'})");
    }
}

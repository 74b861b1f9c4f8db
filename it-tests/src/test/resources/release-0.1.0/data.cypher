UNWIND range(0, 24) AS id CREATE (n:Old {id: id}) WITH collect(n) AS p UNWIND range(0, 24) AS i UNWIND [1, 5] AS step
WITH p[i] AS a, p[i + step] AS b, i, step WHERE b IS NOT NULL AND (step = 5 OR i % 5 < 4)
CREATE (a)-[:WAY {w: 1 + (7 * i + step) % 9}]->(b)
FOREACH (twoWay IN CASE WHEN i % 4 = 0 THEN [1] ELSE [] END | CREATE (b)-[:WAY {w: 2.5}]->(a))
WITH count(*) AS ways UNWIND range(0, 5) AS who UNWIND range(0, 20) AS t
CREATE (:OldFix {who: who, t: t, x: t + who * abs(t - 4 * who) / 4.0, y: who % 2})

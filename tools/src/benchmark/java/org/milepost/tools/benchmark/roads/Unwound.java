package org.milepost.tools.benchmark.roads;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.milepost.tools.benchmark.report.Timed;
import org.neo4j.driver.Session;

/** Times a function of an oracle and two junctions, on a million random pairs inside one query. */
public final class Unwound {
    private static final int PAIRS = 1_000_000;
    private static final String QUERY = """
            MATCH (junction:Junction)
            WITH collect(junction) AS junctions, count(*) AS n
            UNWIND range(1, $pairs) AS pair
            WITH FUNCTION($oracle, junctions[toInteger(rand() * n)], junctions[toInteger(rand() * n)]) AS distance
            RETURN sum(distance)""";

    private Unwound() {}

    /** On the oracle {@code fast}. */
    public static double secondsPerPair(Session session, String function) {
        return secondsPerPair(session, function, "fast");
    }

    /** Less the time to collect the nodes. */
    public static double secondsPerPair(Session session, String function, String oracle) {
        IntToDoubleFunction seconds = pairs -> Timed.of(
                        () -> session.run(QUERY.replace("FUNCTION", function), Map.of("oracle", oracle, "pairs", pairs))
                                .list())
                .seconds();
        double collecting = seconds.applyAsDouble(0);
        return (seconds.applyAsDouble(PAIRS) - collecting) / PAIRS;
    }
}

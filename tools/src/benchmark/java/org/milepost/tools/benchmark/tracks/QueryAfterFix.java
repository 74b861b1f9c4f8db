package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** The first query over Bolt after a fix is committed, beside the same query with no write before it. */
public final class QueryAfterFix implements Suite {
    private static final int ENTITIES = 1000;
    private static final int FIXES = 400_000;
    private static final int FIXES_PER_LOAD = 20_000;
    private static final int WARM_UP_ROUNDS = 1000;
    private static final int ROUNDS = 1000;

    /** Entities report in turn, one at each time. They travel in bands of five, whose members swing in and out of reach. */
    private static final String APPEND = """
            UNWIND range($from, $to - 1) AS time
            WITH time, time % $entities AS entity, toFloat(time) / $entities AS turn
            CREATE (:Fix {entity: entity, time: time,
              location: point({x: turn + entity % 5 * 8 + 2 * sin(turn / 10 + entity), y: entity / 5 * 100})})""";

    private static final String BUILD = """
            CALL milepost.tracks.project('tracks', 'Fix',
              {entityProperty: 'entity', timeProperty: 'time', positionProperty: 'location'}) YIELD name
            CALL milepost.grouping.build('grouping', name, {distance: 10}) YIELD sizeInBytes RETURN sizeInBytes""";
    private static final String TOGETHER = "RETURN milepost.together('grouping', $a, $b, $time)";

    @Override
    public String name() {
        return "tracks/live";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        String name = "First `together` after one new fix on 400,000";
        report.announce(name);
        int loaded = inputs.small() ? FIXES_PER_LOAD : FIXES;
        List<Double> afterWrite = new ArrayList<>();
        List<Double> quiet = new ArrayList<>();
        try (TemporaryHome home = new TemporaryHome();
                Session session = home.start(home.builder().heap("2g")).driver().session()) {
            for (int from = 0; from < loaded; from += FIXES_PER_LOAD) {
                append(session, from, from + FIXES_PER_LOAD);
            }
            session.run(BUILD).consume();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                int time = loaded + round;
                append(session, time, time + 1);
                double first = together(session, time);
                double second = together(session, time);
                if (round >= WARM_UP_ROUNDS) {
                    afterWrite.add(first);
                    quiet.add(second);
                }
            }
        }
        report.add(Measure.atMost(name, Timed.median(afterWrite), "With no write before", Timed.median(quiet), 3));
        report.note("Queries after a fix are medians of %,d, while %,d entities report in turn.", ROUNDS, ENTITIES);
    }

    private static void append(Session session, int from, int to) {
        session.run(APPEND, Map.of("from", from, "to", to, "entities", ENTITIES))
                .consume();
    }

    /** Asks about the entity that reported last, at a time that only its new fix covers. */
    private static double together(Session session, int lastTime) {
        int entity = lastTime % ENTITIES;
        Map<String, Object> parameters = Map.of("a", entity, "b", entity ^ 1, "time", lastTime - ENTITIES + 1);
        return Timed.of(() -> session.run(TOGETHER, parameters).single()).seconds();
    }
}

package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.MovementLoader;
import org.milepost.tools.data.Movements;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** Trajectory grouping on a real server, beside the cost of merely reading the fixes. */
public final class TrackCypherSuite implements Suite {
    private static final int RUNS = 5;
    private static final String FLOOR = "Cypher scan of the fixes";
    private static final Map<String, Object> SETTINGS =
            Map.of("distance", GrandCentral.DISTANCE, "maxGap", GrandCentral.MAX_GAP);

    /** A bare {@code count(fix.time)} may test for the property without reading it. */
    private static final String SCAN = "MATCH (fix:Fix) RETURN count(fix.location.x + fix.time + size(fix.entity))";

    private static final String PROJECT = """
            CALL milepost.tracks.project('tracks', 'Fix',
              {entityProperty: 'entity', timeProperty: 'time', positionProperty: 'location', maxGap: $maxGap})
            YIELD nodeCount RETURN nodeCount""";
    private static final String BUILD = """
            CALL milepost.grouping.build('grouping', 'tracks', {distance: $distance})
            YIELD sizeInBytes RETURN sizeInBytes""";
    private static final String GROUPS = "CALL milepost.groups('grouping') YIELD members RETURN count(members)";

    @Override
    public String name() {
        return "tracks/cypher";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Movements crowd = GrandCentral.read(inputs.data(), report);
        report.announce("Starting Neo4j with Milepost");
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server =
                    home.start(home.builder().plugins(Plugin.MILEPOST).heap("4g"));
            MovementLoader.load(server.driver(), crowd, Progress.printingTo(System.err));
            try (Session session = server.driver().session()) {
                measure(session, report);
            }
        }
    }

    private static void measure(Session session, Report report) {
        Quantity scan = Timed.warmMedian(RUNS, () -> number(session, SCAN)).time();
        Quantity project = creation(session, PROJECT, "tracks");
        Quantity build = creation(session, BUILD, "grouping");
        Timed<Long> groups = Timed.warmMedian(RUNS, () -> number(session, GROUPS));
        String on = " in Cypher on " + GrandCentral.NAME;
        report.add(Measure.beside("`tracks.project`" + on, project, FLOOR, scan));
        report.add(Measure.beside("`grouping.build`" + on, build, FLOOR, scan));
        report.add(Measure.beside("All `groups`" + on, groups.time(), FLOOR, scan));
        report.note(
                "Cypher times for tracks are medians of %d runs over Bolt after a warm-up. The scan reads each fix's"
                        + " entity, time and position. `groups` yields %,d rows, counted on the server.",
                RUNS, groups.result());
    }

    /** Drops the entry between runs, off the clock, and leaves the last one for the next step. */
    private static Quantity creation(Session session, String cypher, String name) {
        number(session, cypher);
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            session.run("CALL milepost.drop($name)", Map.of("name", name)).consume();
            seconds.add(Timed.of(() -> number(session, cypher)).seconds());
        }
        return Timed.median(seconds);
    }

    private static long number(Session session, String cypher) {
        return session.run(cypher, SETTINGS).single().get(0).asLong();
    }
}

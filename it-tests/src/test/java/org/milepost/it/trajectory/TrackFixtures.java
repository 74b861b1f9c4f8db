package org.milepost.it.trajectory;

import java.util.List;
import org.milepost.it.EmptyDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.Values;

/** Creates fixes, projects them as the tracks 't' and builds the grouping 'g'. */
abstract class TrackFixtures extends EmptyDatabase {
    private static final String KEYS = "entityProperty: 'who', timeProperty: 'at', positionProperty: 'pos'";
    private static final String GROUPS =
            "CALL milepost.groups('g', $config) YIELD members, startTime, endTime RETURN members, startTime, endTime";

    /** Rows of entity, time, x and y. */
    static void createFixes(String rows) {
        run("UNWIND " + rows + " AS row CREATE (:Fix {who: row[0], at: row[1], pos: point({x: row[2], y: row[3]})})");
    }

    static String projection(String moreKeys) {
        return "CALL milepost.tracks.project('t', 'Fix', {replace: true, " + KEYS + moreKeys + "})";
    }

    static Record group(String moreKeys, double distance) {
        Record row = row(projection(moreKeys));
        run("CALL milepost.grouping.build('g', 't', {distance: $distance, replace: true})", "distance", distance);
        return row;
    }

    static List<List<Object>> groups(Object... config) {
        return table(GROUPS, "config", Values.parameters(config));
    }

    /** The entities a and c rest two apart, and first b, then d, rests between them. */
    static void createRelay() {
        createFixes(
                "[['d',10,1,0], ['a',0,0,0], ['b',6,1,0], ['c',0,2,0], ['a',10,0,0], ['b',0,1,0], ['c',10,2,0], ['d',4,1,0]]");
        group("", 1);
    }
}

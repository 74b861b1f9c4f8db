package org.milepost.tools.demo;

import org.neo4j.driver.Record;

/** Changes the roads between the tour's two junctions, asks at once after each change, and puts everything back. */
final class ChangesTour {
    private static final double TOLERANCE = 1e-9;
    private static final String ENDS = "MATCH (a:Junction {id: $source}), (b:Junction {id: $target})\n";
    private static final String ASK = ENDS + "RETURN milepost.distance('fast', a, b) AS distance";

    /** A projection of its own, read afresh and searched, which owes nothing to the changes that were followed. */
    private static final String CHECK = """
            CALL milepost.graph.project('check', 'Junction', 'ROAD',
              {relationshipWeightProperty: 'length', closedProperty: 'closed', persist: false}) YIELD name
            """ + ENDS + """
            WITH milepost.distance('check', a, b) AS distance
            CALL milepost.drop('check') YIELD status RETURN distance""";

    private final Guide guide;

    ChangesTour(Guide guide) {
        this.guide = guide;
    }

    void give() {
        change("Close the road in the middle of the way", ENDS + """
                WITH relationships(milepost.path('fast', a, b)) AS roads
                WITH roads[size(roads) / 2] AS road
                SET road.closed = true
                RETURN coalesce(road.name, elementId(road)) AS closed""");
        change("Open it again, and slow the first ten roads of the way by half", ENDS + """
                CALL () { MATCH ()-[road:ROAD {closed: true}]->() REMOVE road.closed }
                UNWIND relationships(milepost.path('fast', a, b))[..10] AS road
                SET road.usual = road.length, road.length = 1.5 * road.length
                RETURN count(road) AS slowed""");
        change("Add a link that halves the distance", ENDS + """
                WITH a, b, coalesce(milepost.distance('fast', a, b), 2) / 2 AS length
                CREATE (a)-[:ROAD {name: 'New link', length: length, temporary: true}]->(b)
                RETURN length""");
        guide.heading("The link waits beside the index, until a fold in the background takes it in");
        guide.showOnce(
                "CALL milepost.list('fast') YIELD status, details\nRETURN status, details.answeredBy AS answeredBy, details.pendingChanges AS pendingChanges");
        change("Put everything back", """
                CALL () { MATCH ()-[link:ROAD {temporary: true}]->() DELETE link }
                MATCH ()-[road:ROAD]->() WHERE road.usual IS NOT NULL
                SET road.length = road.usual REMOVE road.usual
                RETURN count(road) AS restored""");
    }

    private void change(String heading, String commit) {
        guide.heading(heading);
        guide.showOnce(commit);
        double followed = distanceIn(guide.showOnce(ASK));
        double searched = distanceIn(guide.run(CHECK));
        if (followed != searched && !(Math.abs(followed - searched) <= TOLERANCE * searched)) {
            throw new IllegalStateException("After that change the oracle found " + followed + ", but a search found "
                    + searched + ". Please report this with the network.");
        }
        guide.remark("That was the first query after the commit. A search of a fresh copy agrees.");
    }

    private static double distanceIn(Guide.Answer answer) {
        Record row = answer.rows().get(0);
        return row.get("distance").asDouble(Double.POSITIVE_INFINITY);
    }
}

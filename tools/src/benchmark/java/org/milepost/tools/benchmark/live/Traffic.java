package org.milepost.tools.benchmark.live;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.milepost.tools.data.Network;
import org.neo4j.driver.Session;

/** Random changes to a loaded road network, a commit each, and the commits that undo them. Serves one thread. */
final class Traffic {
    private static final String ENDS = "MATCH (a:Junction {id: $a}), (b:Junction {id: $b}) ";
    private static final String BOTH_WAYS = ENDS + "MATCH (a)-[road:ROAD]-(b) ";
    private static final String TWO_ROADS =
            "CREATE (a)-[:ROAD {length: $length}]->(b), (b)-[:ROAD {length: $length}]->(a)";

    /** A kind of commit, and its undoing if it is one that passes. */
    enum Kind {
        WEIGHT("a weight", BOTH_WAYS + "SET road.length = $length", null),
        ONE_WAY(
                "a one-way weight",
                ENDS + "MATCH (a)-[road:ROAD]->(b) SET road.length = $length",
                BOTH_WAYS + "SET road.length = $usual"),
        FRACTION(
                "a fraction",
                BOTH_WAYS + "SET road.length = $length + $fraction",
                BOTH_WAYS + "SET road.length = $usual"),
        DELETION("a deleted road", BOTH_WAYS + "DELETE road", ENDS + TWO_ROADS.replace("$length", "$usual")),
        DEAD_END("a new dead end", "MATCH (a:Junction {id: $a}) CREATE (b:Junction) " + TWO_ROADS, null),
        LINK("a new long link", ENDS + TWO_ROADS, BOTH_WAYS + "DELETE road");

        final String description;
        private final String commit;
        private final @Nullable String undo;

        Kind(String description, String commit, @Nullable String undo) {
            this.description = description;
            this.commit = commit;
            this.undo = undo;
        }
    }

    private record Undo(String commit, Map<String, Object> parameters) {}

    private final Network network;
    private final Session session;
    private final SplittableRandom random;
    private final Queue<Undo> inForce = new ArrayDeque<>();

    Traffic(Network network, Session session, long seed) {
        this.network = network;
        this.session = session;
        random = new SplittableRandom(seed);
    }

    /** Weights are halved or doubled. A link joins two random junctions, at the length of ten ordinary roads. */
    void commit(Kind kind) {
        Network.Road road = network.roads().get(random.nextInt(network.roads().size()));
        int other = kind == Kind.LINK ? random.nextInt(network.junctions().size()) : road.target();
        Map<String, Object> parameters = Map.of(
                "a", network.junctions().get(road.source()).id(),
                "b", network.junctions().get(other).id(),
                "usual", road.length(),
                "length", Math.ceil(road.length() * (kind == Kind.LINK ? 10 : random.nextBoolean() ? 2 : 0.5)),
                "fraction", random.nextDouble());
        session.run(kind.commit, parameters).consume();
        if (kind.undo != null) {
            inForce.add(new Undo(kind.undo, parameters));
        }
    }

    /** Undoes the oldest passing change if more than {@code limit} are in force, and otherwise makes one of any kind. */
    void commitAny(int limit) {
        if (inForce.size() > limit) {
            undoOldest();
        } else {
            commit(Kind.values()[random.nextInt(Kind.values().length)]);
        }
    }

    void undoAllBeyond(int limit) {
        while (inForce.size() > limit) {
            undoOldest();
        }
    }

    private void undoOldest() {
        Undo oldest = inForce.remove();
        session.run(oldest.commit, oldest.parameters).consume();
    }
}

package org.milepost.it.geometry;

/** Cypher expressions for lists of points. */
final class Shapes {
    static final String SQUARE = points("[[0, 0], [10, 0], [10, 10], [0, 10]]");
    static final String ROOM = "[" + SQUARE + ", " + points("[[3, 4], [3, 6], [7, 6], [7, 4], [3, 4]]") + "]";

    private Shapes() {}

    static String points(String pairs) {
        return "[p IN " + pairs + " | point({x: p[0], y: p[1]})]";
    }

    static String places(String pairs) {
        return "[p IN " + pairs + " | point({longitude: p[0], latitude: p[1]})]";
    }
}

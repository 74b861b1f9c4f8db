package org.milepost.it.real;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.tools.data.Network.Road;

/** Walks from one start by a visibility graph, for a simple polygon and points in general position. */
final class PlainPolygon {
    private final List<Point2D> corners;
    private final Path2D outline = new Path2D.Double();
    private final List<Line2D> walls = new ArrayList<>();

    PlainPolygon(List<Point2D> corners) {
        this.corners = corners;
        Point2D previous = corners.get(corners.size() - 1);
        outline.moveTo(previous.getX(), previous.getY());
        for (Point2D corner : corners) {
            outline.lineTo(corner.getX(), corner.getY());
            walls.add(new Line2D.Double(previous, corner));
            previous = corner;
        }
    }

    boolean contains(Point2D point) {
        return outline.contains(point);
    }

    boolean sees(Point2D a, Point2D b) {
        Line2D sight = new Line2D.Double(a, b);
        for (Line2D wall : walls) {
            if (endsAt(wall, a) && endsAt(wall, b)) {
                return true;
            }
            if (wall.intersectsLine(sight) && !endsAt(wall, a) && !endsAt(wall, b)) {
                return false;
            }
        }
        return contains(along(a, b, a.distance(b) / 2));
    }

    /** The length of the shortest walk to any point. */
    ToDoubleFunction<Point2D> walksFrom(Point2D start) {
        List<Point2D> turns = Stream.concat(Stream.of(start), corners.stream()).toList();
        List<Road> sights = new ArrayList<>();
        for (int a = 0; a < turns.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (sees(turns.get(a), turns.get(b))) {
                    sights.add(new Road(a, b, turns.get(a).distance(turns.get(b)), null));
                }
            }
        }
        double[] walked = new PlainGraph(turns.size(), sights).twoWay().distances(0);
        return goal -> IntStream.range(0, turns.size())
                .filter(turn -> turns.get(turn).equals(goal) || sees(turns.get(turn), goal))
                .mapToDouble(turn -> walked[turn] + turns.get(turn).distance(goal))
                .min()
                .orElseThrow();
    }

    /** Points, a step apart, on the lines of sight that graze a corner: the border of the region that sees the target. */
    Stream<Point2D> firstSights(Point2D target, double step) {
        return corners.stream()
                .filter(corner -> sees(target, corner))
                .flatMap(corner -> Stream.concat(
                        Stream.of(corner),
                        Stream.iterate(1, steps -> steps + 1)
                                .map(steps -> along(corner, target, -steps * step))
                                .takeWhile(point -> sees(corner, point))));
    }

    static Point2D along(Point2D from, Point2D towards, double distance) {
        double share = distance / from.distance(towards);
        return new Point2D.Double(
                from.getX() + share * (towards.getX() - from.getX()),
                from.getY() + share * (towards.getY() - from.getY()));
    }

    private static boolean endsAt(Line2D wall, Point2D point) {
        return wall.getP1().equals(point) || wall.getP2().equals(point);
    }
}

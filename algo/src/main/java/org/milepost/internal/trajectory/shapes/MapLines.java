package org.milepost.internal.trajectory.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;

/** A path as the lines that draw it on a flat map. A line has two positions or more, and none twice in a row. */
public final class MapLines {
    /** In degrees. Near a pole, rounding moves a longitude by far more than it moves the place. */
    private static final double OPPOSITE_MARGIN = 1e-6;

    private final List<List<double[]>> lines = new ArrayList<>();
    private List<double[]> line = new ArrayList<>();

    private MapLines(double[] first) {
        line.add(first);
    }

    /**
     * No lines if the path stays in one place. A geographic path is cut where it crosses the date line or a pole.
     *
     * @param path at least one position; geographic ones as longitude, latitude and height
     */
    public static List<List<double[]>> of(List<double[]> path, boolean geographic, Work work) {
        MapLines map = new MapLines(path.get(0));
        for (int i = 1; i < path.size(); i++) {
            work.tick(i);
            if (geographic) {
                map.travelTo(path.get(i));
            } else {
                map.add(path.get(i));
            }
        }
        map.cut(0);
        return map.lines;
    }

    private void travelTo(double[] next) {
        double[] last = last();
        // A pole has every longitude and the date line has two: take the nearest.
        double longitude = next[0];
        if (Math.abs(next[1]) == 90) {
            longitude = last[0];
        } else if (Math.abs(longitude) == 180) {
            longitude = Math.copySign(180, last[0]);
        }
        double span = Math.abs(longitude - last[0]);
        if (Math.abs(last[1]) == 90) {
            if (span > 0) {
                cut(longitude);
            }
        } else if (Math.abs(span - 180) < OPPOSITE_MARGIN) {
            double pole = Math.copySign(90, last[1] + next[1]);
            double share = (pole - last[1]) / (2 * pole - last[1] - next[1]);
            add(new double[] {last[0], pole, last[2] + share * (next[2] - last[2])});
            cut(longitude);
        } else if (span > 180) {
            if (Math.abs(last[0]) != 180) {
                add(crossing(last, next));
            }
            cut(-last()[0]);
        }
        add(new double[] {longitude, next[1], next[2]});
    }

    /** Where the great circle meets the date line: straight above the point where its chord meets that plane. */
    private static double[] crossing(double[] from, double[] to) {
        double[] a = Earth.toSpace(from[0], from[1], 0);
        double[] b = Earth.toSpace(to[0], to[1], 0);
        double along = a[1] / (a[1] - b[1]);
        double[] onChord = {a[0] + along * (b[0] - a[0]), 0, a[2] + along * (b[2] - a[2])};
        double share = Earth.angle(a, onChord) / Earth.angle(a, b);
        return new double[] {
            Math.copySign(180, from[0]), Earth.fromSpace(onChord)[1], from[2] + share * (to[2] - from[2])
        };
    }

    private double[] last() {
        return line.get(line.size() - 1);
    }

    private void add(double[] position) {
        if (!Arrays.equals(position, last())) {
            line.add(position);
        }
    }

    /** Ends the line, and starts the next at the same place under another longitude. */
    private void cut(double longitude) {
        double[] last = last();
        if (line.size() > 1) {
            lines.add(line);
        }
        line = new ArrayList<>();
        line.add(new double[] {longitude, last[1], last[2]});
    }
}

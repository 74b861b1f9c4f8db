package org.milepost.tools.benchmark.growth;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A few named series on two logarithmic axes, as SVG. */
final class LogLogPlot {
    private static final int LEFT = 90;
    private static final int RIGHT = 600;
    private static final int TOP = 45;
    private static final int BOTTOM = 345;
    private static final List<String> COLOURS = List.of("#777777", "#d55e00", "#0072b2");

    private record Point(double x, double y) {}

    /** A range of powers of ten, and the pixels that it spans. */
    private record Axis(int lowest, int highest, int from, int to) {
        static Axis covering(double[] values, int from, int to) {
            var range = Arrays.stream(values).map(Math::log10).summaryStatistics();
            return new Axis((int) Math.floor(range.getMin()), (int) Math.floor(range.getMax()) + 1, from, to);
        }

        long pixel(double value) {
            return Math.round(from + (to - from) * (Math.log10(value) - lowest) / (highest - lowest));
        }
    }

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final Map<String, List<Point>> series = new LinkedHashMap<>();

    LogLogPlot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Points come by ascending x. */
    void add(String name, double x, double y) {
        series.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Point(x, y));
    }

    String toSvg() {
        List<Point> all = series.values().stream().flatMap(List::stream).toList();
        Axis x = Axis.covering(all.stream().mapToDouble(Point::x).toArray(), LEFT, RIGHT);
        Axis y = Axis.covering(all.stream().mapToDouble(Point::y).toArray(), BOTTOM, TOP);
        List<String> lines = new ArrayList<>();
        lines.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='680' height='400' font-family='sans-serif' font-size='13'>");
        lines.add("<rect width='680' height='400' fill='white'/>");
        lines.add(text(LEFT, TOP - 20, "start", "black", title + " (" + yLabel + ")"));
        lines.add(text((LEFT + RIGHT) / 2, BOTTOM + 42, "middle", "black", xLabel));
        for (int power = x.lowest; power <= x.highest; power++) {
            long at = x.pixel(Math.pow(10, power));
            lines.add("<path d='M" + at + " " + TOP + "V" + BOTTOM + "' stroke='#ddd'/>"
                    + text(at, BOTTOM + 20, "middle", "black", tick(power)));
        }
        for (int power = y.lowest; power <= y.highest; power++) {
            long at = y.pixel(Math.pow(10, power));
            lines.add("<path d='M" + LEFT + " " + at + "H" + RIGHT + "' stroke='#ddd'/>"
                    + text(LEFT - 8, at + 4, "end", "black", tick(power)));
        }
        Iterator<String> colours = COLOURS.iterator();
        series.forEach((name, points) -> {
            String colour = colours.next();
            String path = points.stream()
                    .map(point -> x.pixel(point.x) + "," + y.pixel(point.y))
                    .collect(Collectors.joining(" "));
            lines.add("<polyline points='" + path + "' fill='none' stroke-width='2' stroke='" + colour + "'/>");
            points.forEach(point -> lines.add("<circle r='4' cx='" + x.pixel(point.x) + "' cy='" + y.pixel(point.y)
                    + "' fill='" + colour + "'/>"));
            Point last = points.get(points.size() - 1);
            lines.add(text(x.pixel(last.x) + 10, y.pixel(last.y) + 4, "start", colour, name));
        });
        return String.join("\n", lines) + "\n</svg>\n";
    }

    private static String tick(int power) {
        return power < 0
                ? BigDecimal.ONE.movePointRight(power).toPlainString()
                : String.format(Locale.ROOT, "%,.0f", Math.pow(10, power));
    }

    private static String text(long x, long y, String anchor, String colour, String content) {
        return "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "' fill='" + colour + "'>" + content
                + "</text>";
    }
}

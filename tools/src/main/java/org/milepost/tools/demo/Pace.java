package org.milepost.tools.demo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.ParsePosition;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Earth;
import org.milepost.tools.data.Movements;
import org.milepost.tools.data.Movements.Fix;
import org.neo4j.driver.types.Point;

/**
 * The scale of some tracks, to one digit, from which the tour takes its defaults. Each part is 1 if the data has none.
 *
 * @param pause the median time between an entity's consecutive fixes
 * @param step the mean distance between them; the median would be the jitter of whatever is parked
 */
record Pace(double pause, double step) {
    /** A pause this many times the usual one is taken for absence. */
    static final int PAUSES_PER_GAP = 10;

    private static final int WGS_84 = 4326;

    private record Sample(int entity, double time, Point location) {}

    private record Move(double pause, double step) {}

    static Pace of(Movements movements) {
        List<Move> moves = moves(movements);
        double[] pauses = moves.stream().mapToDouble(Move::pause).sorted().toArray();
        double pause = pauses.length == 0 ? 0 : pauses[pauses.length / 2];
        double step = moves.stream()
                .filter(move -> move.pause() <= PAUSES_PER_GAP * pause)
                .mapToDouble(Move::step)
                .average()
                .orElse(0);
        return new Pace(rounded(pause), rounded(step));
    }

    private static List<Move> moves(Movements movements) {
        List<Sample> samples = new ArrayList<>();
        for (Fix fix : movements.fixes()) {
            double time = roughTime(fix.time());
            Point location = fix.location();
            if (location != null && !Double.isNaN(time)) {
                samples.add(new Sample(fix.entity(), time, location));
            }
        }
        samples.sort(Comparator.comparingInt(Sample::entity).thenComparingDouble(Sample::time));
        List<Move> moves = new ArrayList<>();
        for (int i = 1; i < samples.size(); i++) {
            Sample from = samples.get(i - 1);
            Sample to = samples.get(i);
            if (from.entity() == to.entity() && from.time() < to.time()) {
                moves.add(new Move(to.time() - from.time(), distance(from.location(), to.location())));
            }
        }
        return moves;
    }

    /** Ignores offsets, and is NaN for text that it cannot read: whether a time is valid is for the plugin to say. */
    private static double roughTime(@Nullable Object time) {
        if (!(time instanceof String text)) {
            return time instanceof Number number ? number.doubleValue() : Double.NaN;
        }
        try {
            LocalDateTime local = text.contains(":")
                    ? LocalDateTime.from(
                            DateTimeFormatter.ISO_LOCAL_DATE_TIME.parse(text.replace(' ', 'T'), new ParsePosition(0)))
                    : LocalDate.parse(text).atStartOfDay();
            Instant instant = local.toInstant(ZoneOffset.UTC);
            return (double) instant.getEpochSecond() + instant.getNano() / 1e9;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }

    private static double distance(Point from, Point to) {
        if (from.srid() != WGS_84) {
            return Math.hypot(from.x() - to.x(), from.y() - to.y());
        }
        double[] a = Earth.toSpace(from.x(), from.y(), 0);
        double[] b = Earth.toSpace(to.x(), to.y(), 0);
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }

    private static double rounded(double value) {
        return value > 0 && Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(1)).doubleValue()
                : 1;
    }
}

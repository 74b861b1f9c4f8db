package org.milepost.internal.trajectory.storyline;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Marks round times of the clock and the calendar in the zone of the origin. */
record TemporalAxis(ZonedDateTime origin, int ticksPerSecond, String zoneName) implements Axis {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ENGLISH);
    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.MINUTES, "HH:mm", 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, "MMM d HH:mm", 1, 2, 3, 6, 12),
                    steps(ChronoUnit.DAYS, "MMM d", 1, 2, 7, 14),
                    steps(ChronoUnit.MONTHS, "MMM uuuu", 1, 2, 3, 6))
            .flatMap(Function.identity())
            .toList();

    private record Step(ChronoUnit unit, long amount, String pattern) {
        /** The last round time that is not after {@code time}. */
        LocalDateTime floor(LocalDateTime time) {
            LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
            LocalDateTime base =
                    switch (unit) {
                        case YEARS -> day.withDayOfYear(1).minusYears(Math.floorMod(time.getYear(), amount));
                        case MONTHS -> day.withDayOfYear(1);
                        case DAYS -> day.withDayOfMonth(1);
                        default -> day;
                    };
            return base.plus(unit.between(base, time) / amount * amount, unit);
        }
    }

    private static Stream<Step> steps(ChronoUnit unit, String pattern, int... amounts) {
        return Arrays.stream(amounts).mapToObj(amount -> new Step(unit, amount, pattern));
    }

    @Override
    public List<Mark> marks(double from, double to, int count) {
        Step step = step((to - from) / ticksPerSecond / count);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern, Locale.ENGLISH);
        ZonedDateTime first = at(from);
        ZonedDateTime mark =
                ZonedDateTime.ofLocal(step.floor(first.toLocalDateTime()), first.getZone(), first.getOffset());
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i <= count + 1 && ticks(mark) <= to; i++) {
            if (ticks(mark) >= from) {
                marks.add(new Mark(ticks(mark), format.format(mark)));
            }
            // Steps of several hours follow the clock, so that they stay round when it changes.
            mark = step.unit == ChronoUnit.HOURS && step.amount > 1
                    ? step.floor(mark.toLocalDateTime()).plusHours(step.amount).atZone(mark.getZone())
                    : mark.plus(step.amount, step.unit);
        }
        return marks;
    }

    private static Step step(double seconds) {
        if (seconds <= 0.5) {
            long nanos = round(seconds * NANOS_PER_SECOND);
            return new Step(
                    ChronoUnit.NANOS,
                    nanos,
                    "HH:mm:ss." + "S".repeat(10 - Long.toString(nanos).length()));
        }
        return STEPS.stream()
                .filter(step -> step.amount * step.unit.getDuration().toSeconds() >= seconds)
                .findFirst()
                .orElseGet(() -> new Step(
                        ChronoUnit.YEARS,
                        round(seconds / ChronoUnit.YEARS.getDuration().toSeconds()),
                        "uuuu"));
    }

    private static long round(double least) {
        return NumericAxis.roundStep(BigDecimal.valueOf(Math.max(1, least))).longValue();
    }

    @Override
    public String describe(double time) {
        return FULL.format(at(time)) + zoneName;
    }

    private ZonedDateTime at(double ticks) {
        long seconds = (long) (ticks / ticksPerSecond);
        double rest = Math.fma((double) -seconds, ticksPerSecond, ticks);
        return origin.plus(Duration.ofSeconds(seconds, Math.round(rest * (NANOS_PER_SECOND / ticksPerSecond))));
    }

    private double ticks(ZonedDateTime time) {
        Duration since = Duration.between(origin.toInstant(), time.toInstant());
        return (double) since.toSeconds() * ticksPerSecond + since.toNanosPart() / (NANOS_PER_SECOND / ticksPerSecond);
    }
}

package org.milepost.internal.trajectory.companions;

import java.math.BigDecimal;
import java.math.MathContext;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * Settings for some tracks, from the tracks alone and in their units. No constant has a unit, so scaling the coordinates or
 * the times scales the answer.
 *
 * <p>The distance comes from a permutation test: {@link Neighbours} measures how near others stay to an entity, and how
 * near they would stay if it had made the same journey at another time, and {@link Threshold} parts the two. The rest
 * follows from the {@link Pace}. It takes one pass over the fixes, a sort of the lives, and bounded work on a seeded sample.
 *
 * @param distance 0 if no two entities are present at once
 * @param maxGap infinite if no life has two fixes
 * @param maxSpeed infinite if nothing moves
 * @param reason plain sentences that name no length of time, since only the caller knows its unit
 */
public record Suggestion(
        double distance, double tolerance, double minDuration, double maxGap, double maxSpeed, String reason) {
    private static final int INTERVALS_PER_TOLERANCE = 3;
    private static final int MIN_INTERVALS_PER_WINDOW = 8;

    /** Leaves room to replay a journey before and after itself. */
    private static final int MIN_WINDOWS_PER_SPAN = 3;

    /** With few fixes, a tolerance of several intervals would make companions of all who pass. */
    private static final double MAX_TOLERANCE_PER_WINDOW = 0.125;

    /** In an evenly scattered herd this gives each six contacts, which is enough for chains to hold it together. */
    private static final int MAX_SPACINGS = 3;

    private record Reach(double distance, String reason) {}

    public static Suggestion of(Tracks tracks, Work work) {
        if (tracks.fixCount() == 0) {
            return new Suggestion(
                    0,
                    0,
                    0,
                    Double.POSITIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    "The tracks have no fixes, so there is nothing to measure.");
        }
        Pace pace = Pace.of(tracks, work);
        Runs runs = new Runs(tracks, pace.maxGap(), work);
        try {
            // Staying near means something once there has been time to cross the area.
            double crossing = pace.speed() == 0 ? Double.POSITIVE_INFINITY : pace.extent() / pace.speed();
            double window = Math.min(
                    runs.span() / MIN_WINDOWS_PER_SPAN, Math.max(crossing, MIN_INTERVALS_PER_WINDOW * pace.interval()));
            Reach reach = work.withScratch(
                    Neighbours.BYTES,
                    "a sample of the neighbours",
                    () -> reach(new Neighbours(tracks, runs, window, work), tracks));
            double tolerance = Math.min(INTERVALS_PER_TOLERANCE * pace.interval(), MAX_TOLERANCE_PER_WINDOW * window);
            double passing = pace.speed() == 0 ? 0 : Math.min(window, 2 * reach.distance / pace.speed());
            return new Suggestion(
                    reach.distance,
                    tolerance,
                    passing + tolerance,
                    pace.maxGap(),
                    pace.maxSpeed(),
                    reach.reason + " " + explain(pace, tolerance));
        } finally {
            runs.release();
        }
    }

    private static Reach reach(Neighbours neighbours, Tracks tracks) {
        if (neighbours.closest.isEmpty()) {
            return new Reach(
                    0,
                    tracks.entity(0) == tracks.entity(tracks.lifeCount() - 1)
                            ? "There is only one entity, so no distance makes a group."
                            : "No two entities were found present at once, so there is no distance to measure.");
        }
        Threshold threshold = Threshold.between(neighbours.real, neighbours.chance);
        if (neighbours.chance.present == 0 || !threshold.standsOut()) {
            double rare =
                    Pace.quantile(neighbours.closest.doubleStream().sorted().toArray(), 0.25);
            return new Reach(
                    rare,
                    "The tracks do not show that entities stay together more than by chance, so the distance is a guess:"
                            + " about one journey in four comes within " + show(rare, tracks) + " of another entity.");
        }
        double spacing = Pace.quantile(
                neighbours
                        .nearest
                        .doubleStream()
                        .filter(distance -> distance <= threshold.distance())
                        .sorted()
                        .toArray(),
                0.5);
        String evidence =
                "Entities that stay together are typically " + show(spacing, tracks) + " apart. Of the pairs that"
                        + " stay within " + show(threshold.distance(), tracks) + ", chance explains "
                        + Math.round(100 * threshold.byChance() / threshold.pairs())
                        + "%, judging by the same journeys at other times; farther apart it explains most.";
        return spacing > 0 && MAX_SPACINGS * spacing < threshold.distance()
                ? new Reach(
                        MAX_SPACINGS * spacing,
                        evidence + " Chains of neighbours hold a group together, so the distance is only "
                                + MAX_SPACINGS + " times their spacing.")
                : new Reach(threshold.distance(), evidence);
    }

    private static String explain(Pace pace, double tolerance) {
        if (pace.interval() == 0) {
            return "No entity has two fixes in a row, so there are no pauses or speeds to limit.";
        }
        String pauses = "The tolerance is " + show(tolerance / pace.interval())
                + " times the usual time between fixes, and maxGap is " + show(pace.maxGap() / pace.interval())
                + " times it.";
        return pauses
                + (pace.speed() == 0
                        ? " Nothing moves, so there is no speed to limit."
                        : " minDuration is the time to pass someone at the usual speed, plus the tolerance."
                                + " maxSpeed is well above the speeds that entities keep up.");
    }

    private static String show(double distance, Tracks tracks) {
        return show(distance) + (tracks.isGeographic() ? " m" : "");
    }

    private static String show(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }
}

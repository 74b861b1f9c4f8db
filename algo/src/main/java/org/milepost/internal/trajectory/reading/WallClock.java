package org.milepost.internal.trajectory.reading;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;

/** Puts what a local clock showed on the time line. */
final class WallClock {
    private WallClock() {}

    /** Refuses the times at which Java would guess, since a fix that is an hour out invents meetings. */
    static ZonedDateTime place(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change =
                zone instanceof ZoneOffset ? null : zone.getRules().getTransition(time);
        if (change == null) {
            return time.atZone(zone);
        }
        throw UnreadableTime.invalid(
                change.isGap()
                        ? "does not exist in " + zone + ": the clocks went forward from " + change.getDateTimeBefore()
                                + " to " + change.getDateTimeAfter()
                                + ". If the times ignore summer time, set timeZone to an offset such as '"
                                + change.getOffsetBefore() + "'."
                        : "has two readings in " + zone + ": the clocks went back, so it came twice, at "
                                + change.getOffsetBefore() + " and at " + change.getOffsetAfter()
                                + ". Give the time with its offset.");
    }
}

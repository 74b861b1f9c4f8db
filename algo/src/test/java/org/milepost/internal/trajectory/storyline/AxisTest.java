package org.milepost.internal.trajectory.storyline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.ZonedDateTime;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static String labels(Axis axis, double from, double to) {
        return axis.marks(from, to, 4).stream().map(Axis.Mark::label).collect(Collectors.joining(", "));
    }

    @Test
    void numbersAreRoundAfterTheOriginIsAdded() {
        assertEquals("1010, 1020, 1030", labels(Axis.numeric(1003), 0, 33));
        assertEquals("-0.1, 0, 0.1, 0.2", labels(Axis.numeric(0), -0.1, 0.25));
        assertEquals(7, Axis.numeric(1003).marks(0, 33, 4).get(0).time());
    }

    @Test
    void timesAreRoundOnTheLocalClock() {
        Axis axis = Axis.temporal(ZonedDateTime.parse("2024-03-30T22:10+01:00[Europe/Berlin]"), 1000);
        assertEquals("22:10:00.0, 22:10:00.2, 22:10:00.4", labels(axis, 0, 500));
        assertEquals("22:15, 22:30, 22:45, 23:00", labels(axis, 0, 3.6e6));
        assertEquals("Mar 31 00:00, Mar 31 06:00, Mar 31 12:00, Mar 31 18:00", labels(axis, 0, 8e7));
        assertEquals("Apr 2024, Jul 2024, Oct 2024, Jan 2025", labels(axis, 0, 3e10));
        assertEquals("2025, 2030, 2035", labels(axis, 0, 4e11));
        assertEquals("2024-03-30 22:10:01 Europe/Berlin", axis.describe(1000));
    }
}

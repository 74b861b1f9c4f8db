package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the {@link TimeScale} of times that are all numbers or all temporal. Their order does not matter. */
public final class ScaleFinder implements Serializable {
    private static final long serialVersionUID = 1L;
    static final int NANOS_PER_SECOND = 1_000_000_000;

    private long count;
    private boolean temporal;
    private boolean anyFraction;
    private long earliest = Long.MAX_VALUE;
    private int nanosPerTick = NANOS_PER_SECOND;
    private @Nullable ZoneId zone;

    public void add(TimeValue time) {
        if (time instanceof TimeValue.Temporal instant) {
            temporal = true;
            addZone(instant.zone());
            while (instant.nano() % nanosPerTick != 0) {
                nanosPerTick /= 1000;
            }
        }
        if (time instanceof TimeValue.Fraction) {
            anyFraction = true;
        } else {
            earliest = Math.min(earliest, time.major());
        }
        count++;
    }

    public void addAll(ScaleFinder other) {
        if (other.count > 0) {
            addZone(other.zone);
            count += other.count;
            temporal |= other.temporal;
            anyFraction |= other.anyFraction;
            earliest = Math.min(earliest, other.earliest);
            nanosPerTick = Math.min(nanosPerTick, other.nanosPerTick);
        }
    }

    private void addZone(@Nullable ZoneId next) {
        zone = count == 0 || Objects.equals(zone, next) ? next : ZoneOffset.UTC;
    }

    public long count() {
        return count;
    }

    public TimeScale scale(TimeReader reader) {
        if (count == 0) {
            return new TimeScale(TimeScale.Form.UNKNOWN, 0, 1, null, reader);
        }
        return temporal
                ? new TimeScale(TimeScale.Form.TEMPORAL, earliest, NANOS_PER_SECOND / nanosPerTick, zone, reader)
                : new TimeScale(TimeScale.Form.NUMBER, anyFraction ? 0 : earliest, 1, null, reader);
    }
}

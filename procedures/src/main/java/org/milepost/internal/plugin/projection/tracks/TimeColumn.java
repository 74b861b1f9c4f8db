package org.milepost.internal.plugin.projection.tracks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.projection.InvalidFixException;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Collects the times of a projection, which must be all numbers or all temporal, and finds their {@link TimeScale}. */
final class TimeColumn {
    private static final int NANOS_PER_SECOND = 1_000_000_000;

    /** In {@link #nanos}: the long beside it holds the bits of a double. */
    private static final int FRACTION = -1;

    private final TimeReader reader;
    private final Growth growth;
    private final LongArrayList wholes = new LongArrayList();
    private final IntArrayList nanos = new IntArrayList();
    private @Nullable Object firstValue;
    private boolean temporal;
    private boolean anyFraction;
    private long earliest = Long.MAX_VALUE;
    private int nanosPerTick = NANOS_PER_SECOND;
    private @Nullable ZoneId zone;

    TimeColumn(TimeReader reader, Work work) {
        this.reader = reader;
        growth = new Growth(work, 12, "the times of the fixes");
    }

    /** {@code value} is the time as it was given. */
    void add(TimeValue time, Object value, Supplier<String> owner) {
        if (firstValue == null) {
            firstValue = value;
            temporal = time instanceof TimeValue.Temporal;
        } else if (temporal != time instanceof TimeValue.Temporal) {
            String message = "Mixed kinds of time: that of " + owner.get() + " is " + Text.quote(value)
                    + ", but an earlier one is " + Text.quote(firstValue) + ". Make them all temporal or all numbers.";
            // A number among dates is a code for "unknown", such as -999.
            throw temporal ? new InvalidFixException(message) : new MilepostException(message);
        }
        growth.ensure(wholes.size() + 1L);
        if (time instanceof TimeValue.Temporal instant) {
            zone = wholes.isEmpty() || Objects.equals(zone, instant.zone()) ? instant.zone() : ZoneOffset.UTC;
            while (instant.nano() % nanosPerTick != 0) {
                nanosPerTick /= 1000;
            }
            append(instant.epochSecond(), instant.nano());
        } else if (time instanceof TimeValue.Whole whole) {
            append(whole.value(), 0);
        } else {
            anyFraction = true;
            wholes.add(Double.doubleToLongBits(((TimeValue.Fraction) time).value()));
            nanos.add(FRACTION);
        }
    }

    /** Whether this is a date and all before it were one and the same number, which must then be a code for "unknown". */
    boolean provesAllToBeCodes(TimeValue time) {
        return !temporal
                && time instanceof TimeValue.Temporal
                && !wholes.isEmpty()
                && wholes.longStream().allMatch(whole -> whole == wholes.getLong(0));
    }

    private void append(long whole, int nano) {
        earliest = Math.min(earliest, whole);
        wholes.add(whole);
        nanos.add(nano);
    }

    /** The ticks of a new fix; NaN if with it the times would have another scale. */
    static double ticksOn(TimeScale scale, TimeValue time) {
        if (time instanceof TimeValue.Temporal instant) {
            boolean fits = scale.form() == TimeScale.Form.TEMPORAL
                    && instant.nano() % (NANOS_PER_SECOND / scale.ticksPerUnit()) == 0
                    && (Objects.equals(scale.zone(), instant.zone()) || ZoneOffset.UTC.equals(scale.zone()));
            return fits ? scale.ticks(instant.epochSecond(), instant.nano()) : Double.NaN;
        }
        if (scale.form() != TimeScale.Form.NUMBER) {
            return Double.NaN;
        }
        if (time instanceof TimeValue.Whole whole) {
            return scale.ticks(whole.value(), 0);
        }
        return scale.origin() == 0 ? ((TimeValue.Fraction) time).value() : Double.NaN;
    }

    TimeScale scale() {
        if (wholes.isEmpty()) {
            return new TimeScale(TimeScale.Form.UNKNOWN, 0, 1, null, reader);
        }
        return temporal
                ? new TimeScale(TimeScale.Form.TEMPORAL, earliest, NANOS_PER_SECOND / nanosPerTick, zone, reader)
                : new TimeScale(TimeScale.Form.NUMBER, anyFraction ? 0 : earliest, 1, null, reader);
    }

    double ticks(int fix, TimeScale scale) {
        return nanos.getInt(fix) == FRACTION
                ? Double.longBitsToDouble(wholes.getLong(fix))
                : scale.ticks(wholes.getLong(fix), nanos.getInt(fix));
    }
}

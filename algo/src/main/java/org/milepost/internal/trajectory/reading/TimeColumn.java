package org.milepost.internal.trajectory.reading;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.InvalidFixException;
import org.milepost.internal.config.Text;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Collects the times of a projection, which must be all numbers or all temporal, and finds their {@link TimeScale}. */
public final class TimeColumn {

    private final TimeReader reader;
    private final Growth growth;
    private final LongArrayList wholes = new LongArrayList();
    private final IntArrayList nanos = new IntArrayList();
    private @Nullable Object firstValue;
    private boolean temporal;
    private final ScaleFinder finder = new ScaleFinder();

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
            throw mixed(owner.get(), Text.quote(value), Text.quote(firstValue), temporal);
        }
        growth.ensure(wholes.size() + 1L);
        finder.add(time);
        wholes.add(time.major());
        nanos.add(time.minor());
    }

    /** The error for the first time of another kind than the very first. Both are quoted already. */
    public static MilepostException mixed(String owner, String value, String firstValue, boolean firstIsTemporal) {
        String message = "Mixed kinds of time: that of " + owner + " is " + value + ", but an earlier one is "
                + firstValue + ". Make them all temporal or all numbers.";
        // A number among dates is a code for "unknown", such as -999.
        return firstIsTemporal ? new InvalidFixException(message) : new MilepostException(message);
    }

    /** Whether this is a date and all before it were one and the same number, which must then be a code for "unknown". */
    boolean provesAllToBeCodes(TimeValue time) {
        return !temporal
                && time instanceof TimeValue.Temporal
                && !wholes.isEmpty()
                && wholes.longStream().allMatch(whole -> whole == wholes.getLong(0));
    }

    /** The ticks of a new fix; NaN if with it the times would have another scale. */
    public static double ticksOn(TimeScale scale, TimeValue time) {
        if (time instanceof TimeValue.Temporal instant) {
            boolean fits = scale.form() == TimeScale.Form.TEMPORAL
                    && instant.nano() % (ScaleFinder.NANOS_PER_SECOND / scale.ticksPerUnit()) == 0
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
        return finder.scale(reader);
    }

    double ticks(int fix, TimeScale scale) {
        return scale.ticksOfFix(wholes.getLong(fix), nanos.getInt(fix));
    }
}

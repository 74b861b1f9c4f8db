package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.InvalidFixException;
import org.milepost.internal.config.Position;
import org.milepost.internal.config.Text;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.trajectory.reading.ScaleFinder;
import org.milepost.internal.trajectory.reading.TimeColumn;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.reading.TimeValue;

/**
 * What some consecutive rows show of the input as a whole. Those of all rows, added in order, decide as the plugin does in
 * one pass: which row is the first to be refused, and on which scale the times lie.
 */
final class Findings implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Row(int shard, long number) implements Serializable {
        static final Comparator<Row> ORDER = Comparator.comparingInt(Row::shard).thenComparingLong(Row::number);

        boolean isBefore(Row other) {
            return ORDER.compare(this, other) < 0;
        }
    }

    /** The first usable fix of some kind. */
    private record First(Row row, String owner, String time, Position position) implements Serializable {}

    private record Refusal(Row row, String message) implements Serializable {}

    final int shard;
    long rowCount;
    final Map<GivenFix.Skip, Long> skipped = GivenFix.Skip.noCounts();

    private final ScaleFinder numbers = new ScaleFinder();
    private final ScaleFinder dates = new ScaleFinder();

    /** Two are enough to show that they are not one code for "unknown". */
    private final LongSet numbersBeforeDates = new LongOpenHashSet(2);

    private @Nullable First firstNumber;
    private @Nullable First firstDate;
    private @Nullable First firstFlat;
    private @Nullable First firstRaised;
    private @Nullable Refusal refusal;

    Findings(int shard) {
        this.shard = shard;
    }

    /** Null if the fix is left out or refused. */
    GivenFix.@Nullable Usable judge(GivenFix given, long row, CleaningRules rules) {
        rowCount++;
        GivenFix.Verdict verdict;
        try {
            verdict = given.judge(rules);
        } catch (MilepostException e) {
            refuse(new Row(shard, row), e);
            return null;
        }
        if (!(verdict instanceof GivenFix.Usable fix)) {
            skipped.merge((GivenFix.Skip) verdict, 1L, Long::sum);
            return null;
        }
        if (fix.time() instanceof TimeValue.Temporal) {
            dates.add(fix.time());
            firstDate = orFirst(firstDate, given, fix, row);
        } else {
            numbers.add(fix.time());
            firstNumber = orFirst(firstNumber, given, fix, row);
            noteNumber(fix.time().major());
        }
        if (fix.position().dimensions() == 2) {
            firstFlat = orFirst(firstFlat, given, fix, row);
        } else {
            firstRaised = orFirst(firstRaised, given, fix, row);
        }
        return fix;
    }

    private First orFirst(@Nullable First known, GivenFix given, GivenFix.Usable fix, long row) {
        return known != null
                ? known
                : new First(new Row(shard, row), given.owner().get(), Text.quote(given.time()), fix.position());
    }

    private void noteNumber(long number) {
        if (firstDate == null && numbersBeforeDates.size() < 2) {
            numbersBeforeDates.add(number);
        }
    }

    private void refuse(Row row, MilepostException reason) {
        if (refusal == null || row.isBefore(refusal.row)) {
            refusal = new Refusal(row, String.valueOf(reason.getMessage()));
        }
    }

    boolean hasRefusal() {
        return refusal != null;
    }

    /** Those of the rows that come next. */
    void addAll(Findings later) {
        later.skipped.forEach((reason, count) -> skipped.merge(reason, count, Long::sum));
        later.numbersBeforeDates.forEach(this::noteNumber);
        numbers.addAll(later.numbers);
        dates.addAll(later.dates);
        firstNumber = firstNumber != null ? firstNumber : later.firstNumber;
        firstDate = firstDate != null ? firstDate : later.firstDate;
        firstFlat = firstFlat != null ? firstFlat : later.firstFlat;
        firstRaised = firstRaised != null ? firstRaised : later.firstRaised;
        refusal = refusal != null ? refusal : later.refusal;
    }

    /** Once all rows are in. Throws for the first that is refused. If the scale is temporal, fixes at numbers are skipped. */
    TimeScale conclude(CleaningRules rules) {
        if (firstNumber != null && firstDate != null) {
            settleMixedTimes(firstNumber, firstDate, rules);
        }
        if (firstFlat != null && firstRaised != null) {
            boolean flatFirst = firstFlat.row.isBefore(firstRaised.row);
            refuseMixedSystems(flatFirst ? firstFlat : firstRaised, flatFirst ? firstRaised : firstFlat);
        }
        if (refusal != null) {
            throw new MilepostException(refusal.message);
        }
        if (fixCount() == 0) {
            rules.refuseAllSkipped(skipped, GivenFix.Skip::inInput);
        }
        return usable().scale(rules.times());
    }

    private void settleMixedTimes(First number, First date, CleaningRules rules) {
        boolean dateFirst = date.row.isBefore(number.row);
        First odd = dateFirst ? number : date;
        MilepostException mixed = TimeColumn.mixed(odd.owner, odd.time, dateFirst ? date.time : number.time, dateFirst);
        if (rules.skipsInvalid() && (dateFirst || numbersBeforeDates.size() == 1)) {
            skipped.merge(GivenFix.Skip.INVALID, numbers.count(), Long::sum);
        } else {
            refuse(odd.row, mixed instanceof InvalidFixException invalid ? GivenFix.refusal(invalid) : mixed);
        }
    }

    private void refuseMixedSystems(First first, First odd) {
        try {
            odd.position.checkSameSystem(first.position, odd::owner);
        } catch (MilepostException e) {
            refuse(odd.row, e);
        }
    }

    private ScaleFinder usable() {
        return dates.count() > 0 ? dates : numbers;
    }

    long fixCount() {
        return usable().count();
    }
}

package org.milepost.internal.trajectory.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.contacts.ContactSearch;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.Numbering;
import org.milepost.internal.trajectory.tracks.Spacing;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Builds a {@link Grouping}: contacts, then tolerance, then the sweep.
 *
 * <p>After a change it keeps all that ends before the earliest time affected, and does the same again on the fixes from there on,
 * with what the {@link Carry} tells of the past. That costs as much as those fixes, and the lives and contacts that span the cut.
 * Small eras are swallowed by the next, as the digits of a counter are, so there stay few of them.
 */
public final class Groupings {
    /** Far above the rounding error of a crossing time, and far below anything that fixes can show. */
    private static final double RESOLUTION_PER_SPACING = 1e-9;

    /** An era is swallowed if that makes the sweep at most this many times as long. */
    private static final double SWALLOWING_FACTOR = 1.5;

    /** Beyond this many fixes only the newest era is swallowed, since a query may be waiting. */
    private static final int MAX_SWALLOWED_FIXES = 1 << 16;

    private Groupings() {}

    public static Grouping build(Tracks tracks, GroupingOptions options, Work work) {
        return explaining(
                tracks.isGeographic(),
                options,
                () -> group(tracks, findContacts(tracks, options, work), options, work));
    }

    /** A grouping that can be {@linkplain #extend extended}. */
    public static Grouping build(LiveTracks tracks, GroupingOptions options, Work work) {
        return explaining(
                tracks.isGeographic(),
                options,
                () -> new Grouping(
                        sweepAfter(List.of(), Double.NEGATIVE_INFINITY, tracks, options, work), options, tracks));
    }

    /** The grouping of a later state of its tracks. It equals a full build, but for the order of simultaneous events. */
    public static Grouping extend(Grouping earlier, LiveTracks tracks, Work work) {
        GroupingOptions options = earlier.options;
        double affected = tracks.firstDifference(Objects.requireNonNull(earlier.tracks));
        if (affected == Double.POSITIVE_INFINITY) {
            return new Grouping(earlier.spans, options, tracks);
        }
        List<Span> kept = new ArrayList<>(earlier.spans);
        double margin = 2
                * Math.max(options.resolution(), Math.max(last(kept).moments.roundingError(), 4 * Math.ulp(affected)));
        double cut = affected - options.tolerance() / 2 - margin;
        do {
            while (cut < last(kept).cut) {
                kept.remove(kept.size() - 1);
            }
            cut = last(kept).moments.breakUpTo(cut);
        } while (cut < last(kept).cut);
        double from = swallowSmallEras(kept, cut, tracks, options.tolerance() / 2);
        return explaining(
                tracks.isGeographic(),
                options,
                () -> new Grouping(sweepAfter(kept, from, tracks, options, work), options, tracks));
    }

    private static Era last(List<Span> spans) {
        return spans.get(spans.size() - 1).era();
    }

    /** Removes them, and returns the cut that is left. */
    private static double swallowSmallEras(List<Span> kept, double latestCut, LiveTracks tracks, double lead) {
        double cut = latestCut;
        long fixes = tracks.countAfter(cut, lead);
        for (long limit = Math.max(MAX_SWALLOWED_FIXES, 2 * fixes); !kept.isEmpty(); ) {
            long withEra = tracks.countAfter(last(kept).cut, lead);
            if (withEra
                    > (fixes == 0 ? 0 : Math.min((double) limit, (cut == latestCut ? SWALLOWING_FACTOR : 2) * fixes))) {
                break;
            }
            cut = kept.remove(kept.size() - 1).era().cut;
            fixes = withEra;
        }
        return cut;
    }

    private static List<Span> sweepAfter(
            List<Span> kept, double cut, LiveTracks tracks, GroupingOptions options, Work work) {
        LiveTracks.Window window = tracks.after(cut, options.tolerance() / 2, work);
        ContactList contacts = findContacts(window.tracks(), options, work);
        if (kept.isEmpty()) {
            return wholly(window.tracks(), window.lives(), tracks.numbering(), contacts, options, work);
        }
        contacts.widen(options.tolerance() / 2, window.tracks(), work);
        List<Span> spans = new ArrayList<>(kept);
        Era before = spans.remove(spans.size() - 1).era();
        spans.add(Span.of(before, cut, spans.stream().mapToInt(Span::eventCount).sum()));
        Carry carry = new Carry(before, cut, window, tracks.numbering(), contacts, work);
        double error = Math.max(
                before.moments.roundingError(), timeError(window.lives().largestTime()));
        Era era = sweep(
                cut,
                carry.past(),
                window.lives(),
                tracks.numbering(),
                carry.contacts,
                carry.realCount,
                error,
                options,
                work);
        spans.add(Span.of(
                era,
                Double.POSITIVE_INFINITY,
                spans.stream().mapToInt(Span::eventCount).sum()));
        checkLimit(spans, Span::contactCount, options.maxContacts(), "contacts (maxContacts)");
        checkLimit(spans, Span::groupCount, options.maxGroups(), "groups (maxGroups)");
        return spans;
    }

    private static void checkLimit(List<Span> spans, ToLongFunction<Span> count, long limit, String what) {
        if (spans.stream().mapToLong(count).sum() > Math.min(limit, Integer.MAX_VALUE)) {
            throw new TooLargeException("There are more than " + limit + " " + what + ".", "Raise it.");
        }
    }

    private static Grouping explaining(boolean geographic, GroupingOptions options, Supplier<Grouping> build) {
        try {
            return build.get();
        } catch (TooLargeException e) {
            throw new TooLargeException(
                    "A distance of " + options.distance() + " links too much. " + e.problem(),
                    "Use a smaller distance" + (geographic ? " (it is in metres)" : "")
                            + ", set a tolerance against flicker, project fewer fixes, or raise that limit.");
        }
    }

    /** Before tolerance. */
    public static ContactList findContacts(Tracks tracks, GroupingOptions options, Work work) {
        return tracks.isGeographic()
                ? ContactSearch.findOnEarth(tracks, options.distance(), options.maxContacts(), work)
                : ContactSearch.find(tracks, options.distance(), options.maxContacts(), work);
    }

    static Grouping group(Tracks tracks, ContactList contacts, GroupingOptions options, Work work) {
        return new Grouping(
                wholly(tracks, Lives.of(tracks), Numbering.identity(tracks.entityCount()), contacts, options, work),
                options,
                null);
    }

    private static List<Span> wholly(
            Tracks tracks, Lives lives, Numbering numbering, ContactList contacts, GroupingOptions options, Work work) {
        // Widening each contact by half the tolerance is the definition of robust groups, so the sweep needs no more.
        contacts.widen(options.tolerance() / 2, tracks, work);
        double error = roundingError(options, Spacing.of(tracks), lives.largestTime());
        Era era = sweep(
                Double.NEGATIVE_INFINITY,
                new double[0],
                lives,
                numbering,
                contacts,
                contacts.size(),
                error,
                options,
                work);
        return List.of(Span.of(era, Double.POSITIVE_INFINITY, 0));
    }

    private static Era sweep(
            double cut,
            double[] past,
            Lives lives,
            Numbering numbering,
            ContactList contacts,
            int realCount,
            double error,
            GroupingOptions options,
            Work work) {
        Moments moments = new Moments(lives, contacts, past, Math.max(options.resolution(), error), error, work);
        Links links = new Links(contacts, realCount, moments, lives.count(), work);
        contacts.discard();
        return new Era(
                cut, numbering, lives, moments, links, Sweep.run(lives, moments, links, options.maxGroups(), work));
    }

    /** Times this near each other cannot be told apart. */
    public static double roundingError(GroupingOptions options, Spacing spacing, double largestTime) {
        return Math.max(
                options.precision(), Math.max(RESOLUTION_PER_SPACING * spacing.median(), timeError(largestTime)));
    }

    private static double timeError(double largestTime) {
        return 4 * Math.ulp(largestTime);
    }
}

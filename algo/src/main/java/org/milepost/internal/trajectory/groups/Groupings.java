package org.milepost.internal.trajectory.groups;

import java.util.stream.IntStream;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.contacts.ContactSearch;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.tracks.GreatCircles;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Finds the maximal groups of moving entities (Buchin, Buchin, van Kreveld, Speckmann and Staals, 2015).
 *
 * <p>A <em>group</em> is a set of entities that are together throughout an interval. It is <em>maximal</em> if no other
 * has all its members for all that time. A {@link ContactSearch} finds when pairs are near, and a {@link Sweep} over
 * time follows the components of those contacts. The source gets robust groups, which survive short breaks, by editing
 * the Reeb graph; here the contacts are widened first, which gives the same groups.
 *
 * <p>For n lives of τ fixes each there are O(τn²) contacts and O(τn³) maximal groups. The time and space are O(τn³) at
 * worst, besides sorting the contacts, and far less when components are small. A distance that links a whole crowd, or
 * that noisy positions keep crossing, comes nearest to the worst.
 */
public final class Groupings {
    /** A dip of a thousandth of the distance changes a distance by less than a millionth. */
    private static final double DIP_PER_DISTANCE = 1e-3;

    private static final double MIN_DIP_METRES = 1e-3;

    /** Far above the rounding error of a crossing time, and far below anything that fixes can show. */
    private static final double RESOLUTION_PER_SPACING = 1e-9;

    private static final int SPACING_SAMPLES = 1000;

    private Groupings() {}

    public static Grouping build(Tracks tracks, GroupingOptions options, Work work) {
        try {
            return group(tracks, findContacts(tracks, options, work), options, work);
        } catch (TooLargeException e) {
            throw new TooLargeException(
                    "A distance of " + options.distance() + " links too much. " + e.problem(),
                    "Use a smaller distance" + (tracks.isGeographic() ? " (it is in metres)" : "")
                            + ", set a tolerance against flicker, project fewer fixes, or raise that limit.");
        }
    }

    private static ContactList findContacts(Tracks tracks, GroupingOptions options, Work work) {
        if (!tracks.isGeographic()) {
            return ContactSearch.find(tracks, options.distance(), options.maxContacts(), work);
        }
        Tracks curved =
                GreatCircles.follow(tracks, Math.max(MIN_DIP_METRES, DIP_PER_DISTANCE * options.distance()), work);
        return ContactSearch.find(curved, Earth.chord(options.distance()), options.maxContacts(), work);
    }

    static Grouping group(Tracks tracks, ContactList contacts, GroupingOptions options, Work work) {
        // Widening each contact by half the tolerance is the definition of robust groups, so the sweep needs no more.
        contacts.widen(options.tolerance() / 2, tracks, work);
        double error = Math.max(options.precision(), roundingError(tracks));
        Moments moments = new Moments(tracks, contacts, Math.max(options.resolution(), error), error, work);
        Links links = new Links(contacts, moments, tracks.lifeCount(), work);
        contacts.discard();
        return new Grouping(tracks, moments, links, Sweep.run(tracks, moments, links, options.maxGroups(), work));
    }

    private static double roundingError(Tracks tracks) {
        double[] spacings = IntStream.range(0, Math.min(SPACING_SAMPLES, tracks.fixCount() - 1))
                .map(i -> (int) ((long) i * Math.max(SPACING_SAMPLES, tracks.fixCount() - 1) / SPACING_SAMPLES))
                .mapToDouble(fix -> tracks.time(fix + 1) - tracks.time(fix))
                .filter(spacing -> spacing > 0)
                .sorted()
                .toArray();
        double largestTime = IntStream.range(0, tracks.lifeCount())
                .mapToDouble(life -> Math.max(Math.abs(tracks.birth(life)), Math.abs(tracks.death(life))))
                .max()
                .orElse(0);
        double median = spacings.length == 0 ? 0 : spacings[spacings.length / 2];
        return Math.max(RESOLUTION_PER_SPACING * median, 4 * Math.ulp(largestTime));
    }
}

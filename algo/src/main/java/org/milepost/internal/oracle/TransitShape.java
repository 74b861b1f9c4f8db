package org.milepost.internal.oracle;

import org.milepost.MilepostException;

/**
 * What the transit oracle should build. The constructor refuses settings that contradict each other.
 *
 * @param additiveError above zero, the lowest level consists of farthest-vertex centres
 * @param radius in hops, of the lowest exact level; zero to have it chosen. Each level above doubles it.
 * @param coverage the share of the local paths that the greedy selection must hit
 * @param transitNodeCount the most members that the other selections may pick; zero with the greedy one
 */
public record TransitShape(
        int levels, double additiveError, int radius, double coverage, Selection selection, int transitNodeCount) {
    /** How the members of an exact level are picked. */
    public enum Selection {
        GREEDY("greedy"),
        MIDPOINT("midpoint"),
        BEST_REMOVAL("bestRemoval");

        private final String spelling;

        Selection(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    public TransitShape {
        String partial = "coverage: " + coverage;
        String selected = "selection: '" + selection + "'";
        boolean greedy = selection == Selection.GREEDY;
        if (coverage < 1 || !greedy) {
            refuseIf(levels > 1, greedy ? partial : selected, "levels: " + levels, "it builds one level");
            refuseIf(additiveError > 0, greedy ? partial : selected, "additiveError: " + additiveError, "it is exact");
        }
        if (!greedy) {
            refuseIf(coverage < 1, selected, partial, "it covers every path");
            refuseIf(radius > 0, selected, "radius: " + radius, "its radius follows from transitNodeCount");
            if (transitNodeCount < 1) {
                throw new MilepostException(
                        "With " + selected + ", set transitNodeCount to the most transit nodes that it may pick.");
            }
        } else if (transitNodeCount > 0) {
            throw new MilepostException("The key transitNodeCount applies only with selection: 'midpoint' or"
                    + " 'bestRemoval'. Choose one of them, or remove the key.");
        }
    }

    /** With the greedy selection, run to its end. */
    public TransitShape(int levels, double additiveError, int radius) {
        this(levels, additiveError, radius, 1, Selection.GREEDY, 0);
    }

    /** One exact level, whose members hit a share of the local paths. */
    public static TransitShape covering(double coverage, int radius) {
        return new TransitShape(1, 0, radius, coverage, Selection.GREEDY, 0);
    }

    /** One exact level of at most so many members. */
    public static TransitShape selecting(Selection selection, int transitNodeCount) {
        return new TransitShape(1, 0, 0, 1, selection, transitNodeCount);
    }

    private static void refuseIf(boolean clash, String setting, String other, String reason) {
        if (clash) {
            throw new MilepostException(
                    "Cannot combine " + setting + " with " + other + ", since " + reason + ". Remove one of the two.");
        }
    }
}

package org.milepost.internal.trajectory.companions;

/**
 * The distance that best tells companions from strangers. Of the pairs within a distance, as many as chance puts there are
 * wrong and the rest are right, so the best distance has the most pairs less twice those of chance. Just beyond it, a pair
 * is more likely strangers than not.
 *
 * @param pairs how many lasting distances are within it
 * @param byChance how many of those chance explains
 */
record Threshold(double distance, double pairs, double byChance) {
    /** A pair counts partly within this share of the distance, so that no single one decides it. */
    private static final double BLUR = 0.2;

    static Threshold between(Neighbours.Sample real, Neighbours.Sample chance) {
        Counts pairs = new Counts(real);
        Counts strangers = new Counts(chance);
        // Traffic comes in waves, so a replay meets fewer others than the journey did.
        double weight = chance.present == 0 ? 0 : (double) real.present / (double) chance.present;
        Threshold best = new Threshold(0, 0, 0);
        for (double lasting : pairs.sorted) {
            double distance = lasting / (1 - BLUR);
            Threshold next = new Threshold(distance, pairs.within(distance), weight * strangers.within(distance));
            if (next.gain() > best.gain() + Companions.SHARE_ROUNDING * next.pairs) {
                best = next;
            }
        }
        return best;
    }

    private double gain() {
        return pairs - 2 * byChance;
    }

    /** Whether the excess is two standard deviations of a Poisson count, each pair being seen from both sides. */
    boolean standsOut() {
        return gain() > 0 && pairs - byChance > 2 * Math.sqrt(2 * byChance);
    }

    /** A blurred count of the values up to a limit. */
    private static final class Counts {
        final double[] sorted;
        private final double[] sums;

        Counts(Neighbours.Sample sample) {
            sorted = sample.distances.doubleStream().sorted().toArray();
            sums = new double[sorted.length + 1];
            for (int i = 0; i < sorted.length; i++) {
                sums[i + 1] = sums[i] + sorted[i];
            }
        }

        double within(double limit) {
            double outer = (1 + BLUR) * limit;
            int whole = upTo((1 - BLUR) * limit);
            int all = upTo(outer);
            return all == whole
                    ? whole
                    : whole + ((all - whole) * outer - (sums[all] - sums[whole])) / (2 * BLUR * limit);
        }

        private int upTo(double limit) {
            int low = 0;
            int high = sorted.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] <= limit) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}

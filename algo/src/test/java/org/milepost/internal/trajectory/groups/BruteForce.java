package org.milepost.internal.trajectory.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The definition of groups, applied literally to contacts with whole-number times. It probes every half step, finds the
 * components from scratch, and tries every subset.
 */
final class BruteForce {
    record Link(int a, int b, double start, double end) {}

    record Found(int members, double start, double end) {}

    private final double[][] lifetimes;
    private final List<Link> links;
    private final double tolerance;

    BruteForce(double[][] lifetimes, List<Link> links, double tolerance) {
        this.lifetimes = lifetimes;
        this.links = links;
        this.tolerance = tolerance;
    }

    private boolean alive(int entity, double time) {
        return lifetimes[entity][0] <= time && time <= lifetimes[entity][1];
    }

    /** For each entity the bit set of its component; zero if it does not exist. */
    int[] components(double time) {
        int[] component = IntStream.range(0, lifetimes.length)
                .map(i -> alive(i, time) ? 1 << i : 0)
                .toArray();
        for (Link link : links) {
            if (alive(link.a, time)
                    && alive(link.b, time)
                    && link.start - tolerance / 2 <= time
                    && time <= link.end + tolerance / 2) {
                int union = component[link.a] | component[link.b];
                Arrays.setAll(component, i -> (union >> i & 1) == 1 ? union : component[i]);
            }
        }
        return component;
    }

    List<Found> maximalGroups(int horizon) {
        int[][] probes = IntStream.rangeClosed(0, 2 * horizon + 1)
                .mapToObj(step -> components(step / 2.0))
                .toArray(int[][]::new);
        List<Found> runs = new ArrayList<>();
        for (int subset = 1; subset < 1 << lifetimes.length; subset++) {
            int start = -1;
            for (int step = 0; step < probes.length; step++) {
                boolean together = (probes[step][Integer.numberOfTrailingZeros(subset)] & subset) == subset;
                if (together && start < 0) {
                    start = step;
                } else if (!together && start >= 0) {
                    runs.add(new Found(subset, start / 2.0, (step - 1) / 2.0));
                    start = -1;
                }
            }
        }
        return runs.stream()
                .filter(run -> runs.stream().noneMatch(other -> dominates(other, run)))
                .toList();
    }

    private static boolean dominates(Found a, Found b) {
        return !a.equals(b) && (a.members & b.members) == b.members && a.start <= b.start && b.end <= a.end;
    }
}

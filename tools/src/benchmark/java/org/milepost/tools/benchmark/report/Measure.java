package org.milepost.tools.benchmark.report;

import static org.milepost.tools.benchmark.report.Quantity.rounded;

/** A row of the table. Without a target, {@code target} is empty and {@code met} says nothing. */
public record Measure(String name, Quantity milepost, String peer, String ratio, String target, boolean met) {
    /** A figure with neither a peer nor a target. */
    public static Measure of(String name, Quantity ours) {
        return new Measure(name, ours, "", "", "", true);
    }

    /** How many times the peer's figure Milepost takes, without a target. */
    public static Measure beside(String name, Quantity ours, String peerName, Quantity theirs) {
        return atMost(name, ours, peerName, theirs, 1).withoutTarget();
    }

    /** How many times faster than the peer Milepost is, without a target. */
    public static Measure faster(String name, Quantity ours, String peerName, Quantity theirs) {
        return faster(name, ours, peerName, theirs, 1).withoutTarget();
    }

    /** Milepost should be at least {@code times} faster than the peer. */
    public static Measure faster(String name, Quantity ours, String peerName, Quantity theirs, double times) {
        double ratio = theirs.value() / ours.value();
        return new Measure(
                name,
                ours,
                peerName + ": " + theirs,
                rounded(ratio) + " times faster",
                rounded(times) + " times faster",
                ratio >= times);
    }

    /** Milepost should take at most {@code times} what the peer takes. */
    public static Measure atMost(String name, Quantity ours, String peerName, Quantity theirs, double times) {
        double ratio = ours.value() / theirs.value();
        return new Measure(
                name,
                ours,
                peerName + ": " + theirs,
                rounded(ratio) + " times",
                "at most " + rounded(times) + " times",
                ratio <= times);
    }

    /** Milepost should stay within a limit that needs no peer. */
    public static Measure within(String name, Quantity ours, Quantity limit) {
        return new Measure(name, ours, "", "", "at most " + limit, ours.value() <= limit.value());
    }

    /** Milepost should differ from the peer's figure by at most this share of it. */
    public static Measure near(String name, Quantity ours, String peerName, Quantity theirs, double share) {
        double error = Math.abs(ours.value() / theirs.value() - 1);
        return new Measure(
                name,
                ours,
                peerName + ": " + theirs,
                rounded(100 * error) + "% off",
                "within " + rounded(100 * share) + "%",
                error <= share);
    }

    String verdict() {
        if (target.isEmpty()) {
            return "";
        }
        return met ? "yes" : "no";
    }

    private Measure withoutTarget() {
        return new Measure(name, milepost, peer, ratio, "", true);
    }
}

package org.milepost.internal.analysis.traversal;

import java.util.Comparator;

/** The pair that is the most hops apart, among those with a path; the lowest source, then the lowest target. */
public record Span(int hops, int source, int target) {
    public static final Comparator<Span> WIDEST_FIRST = Comparator.comparingInt((Span span) -> -span.hops)
            .thenComparingInt(Span::source)
            .thenComparingInt(Span::target);

    /** Of a graph that has a node, before anything is known. */
    public static final Span INITIAL = new Span(0, 0, 0);

    public Span or(Span other) {
        return WIDEST_FIRST.compare(this, other) <= 0 ? this : other;
    }
}

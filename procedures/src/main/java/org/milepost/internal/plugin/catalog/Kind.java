package org.milepost.internal.plugin.catalog;

import java.util.Locale;

/** What an entry is. */
public enum Kind {
    GRAPH("a graph"),
    ORACLE("an oracle"),
    TRACKS("a set of tracks"),
    GROUPING("a grouping");

    private final String withArticle;

    Kind(String withArticle) {
        this.withArticle = withArticle;
    }

    public String withArticle() {
        return withArticle;
    }

    /** The kind that an entry of this kind is built on; a projection's own kind. */
    public Kind base() {
        return switch (this) {
            case GRAPH, ORACLE -> GRAPH;
            case TRACKS, GROUPING -> TRACKS;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.milepost.internal.plugin.catalog;

import java.util.Locale;

/** What an entry is. */
public enum Kind {
    GRAPH("a graph"),
    ORACLE("an oracle");

    private final String withArticle;

    Kind(String withArticle) {
        this.withArticle = withArticle;
    }

    public String withArticle() {
        return withArticle;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

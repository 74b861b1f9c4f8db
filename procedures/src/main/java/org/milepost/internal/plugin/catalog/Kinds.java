package org.milepost.internal.plugin.catalog;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The kinds of entry that a call accepts. It is checked before an entry is loaded or refreshed. */
public record Kinds(Set<Kind> accepted) {
    public static final Kinds ANY = only(Kind.values());

    public static Kinds only(Kind... kinds) {
        return new Kinds(EnumSet.copyOf(List.of(kinds)));
    }

    boolean includes(Kind kind) {
        return accepted.contains(kind);
    }

    @Override
    public String toString() {
        return accepted.stream().map(Kind::withArticle).collect(Collectors.joining(" or "));
    }
}

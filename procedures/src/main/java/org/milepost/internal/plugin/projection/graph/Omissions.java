package org.milepost.internal.plugin.projection.graph;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Position;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.work.Growth;

/** The relationships of the projected types that are no edges, and why. One thread at a time changes it. */
final class Omissions {
    /** Beyond this many, a read will report the first of them sooner than they can be followed. */
    private static final int MAX_INVALID = 1000;

    private final IdSet skipped = new IdSet();
    private final IdSet closed = new IdSet();
    private final Map<Long, String> invalid = new LinkedHashMap<>();

    /** Rows of a query need have no relationship. */
    private long closedRows;

    /** One of the positions, whose coordinate system all others must share. */
    volatile @Nullable Position somePosition;

    /** For a private edit, which needs the problems but not the counts. */
    synchronized Omissions privateCopy() {
        Omissions copy = new Omissions();
        copy.invalid.putAll(invalid);
        copy.somePosition = somePosition;
        return copy;
    }

    /** An end is not projected. {@code growth} is null once the read is over. */
    synchronized void skip(long relationship, @Nullable Growth growth) {
        add(skipped, relationship, growth);
    }

    synchronized void close(long relationship, @Nullable Growth growth) {
        add(closed, relationship, growth);
    }

    private static void add(IdSet ids, long id, @Nullable Growth growth) {
        if (growth == null) {
            ids.add(id);
        } else {
            ids.add(id, growth);
        }
    }

    synchronized void closeRow() {
        closedRows++;
    }

    /** It has a value that cannot be used. A later commit may mend that. */
    synchronized void reject(long relationship, MilepostException problem) {
        if (invalid.size() == MAX_INVALID) {
            throw problem;
        }
        invalid.put(relationship, String.valueOf(problem.getMessage()));
    }

    synchronized void forget(long relationship) {
        skipped.remove(relationship);
        closed.remove(relationship);
        if (!invalid.isEmpty()) {
            invalid.remove(relationship);
        }
    }

    synchronized @Nullable String firstProblem() {
        return invalid.values().stream().findFirst().orElse(null);
    }

    synchronized Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("skippedRelationships", skipped.size());
        details.put("closedRelationships", closed.size() + closedRows);
        return details;
    }

    synchronized long sizeInBytes() {
        return skipped.sizeInBytes() + closed.sizeInBytes();
    }
}

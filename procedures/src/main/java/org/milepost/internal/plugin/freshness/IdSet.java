package org.milepost.internal.plugin.freshness;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** A set of store ids, as a sparse bit map. Ids come in runs, so it takes about a bit for each. Not thread-safe. */
public final class IdSet {
    private final Long2LongOpenHashMap words = new Long2LongOpenHashMap(2);

    void add(long id) {
        words.put(id >>> 6, words.get(id >>> 6) | 1L << id);
    }

    void addAll(IdSet other) {
        other.words
                .long2LongEntrySet()
                .forEach(word -> words.put(word.getLongKey(), words.get(word.getLongKey()) | word.getLongValue()));
    }

    public boolean contains(long id) {
        return (words.get(id >>> 6) >>> id & 1) != 0;
    }

    boolean isEmpty() {
        return words.isEmpty();
    }
}

package org.milepost.internal.plugin.freshness;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** A set of store ids, as a sparse bit map. Ids come in runs, so it takes about a bit for each. Not thread-safe. */
public final class IdSet {
    /** Two longs, in a table that is between three eighths and three quarters full. */
    private static final int BYTES_PER_WORD = 32;

    private @Nullable Long2LongOpenHashMap words;
    private long size;

    public void add(long id) {
        if (words == null) {
            words = new Long2LongOpenHashMap(2);
        }
        long word = words.get(id >>> 6);
        size += ~word >>> id & 1;
        words.put(id >>> 6, word | 1L << id);
    }

    /** As {@link #add(long)}, for a set that grows with the data. */
    public void add(long id, Growth growth) {
        growth.ensure(words == null ? 1 : words.size() + 1L);
        add(id);
    }

    /** For {@link #add(long, Growth)}. */
    public static Growth newGrowth(Work work) {
        return new Growth(work, BYTES_PER_WORD, "the ids of the projection");
    }

    public void addAll(IdSet other) {
        other.forEach(this::add);
    }

    public void remove(long id) {
        if (words != null && contains(id)) {
            size--;
            long word = words.get(id >>> 6) & ~(1L << id);
            if (word == 0) {
                words.remove(id >>> 6);
            } else {
                words.put(id >>> 6, word);
            }
        }
    }

    public boolean contains(long id) {
        return words != null && (words.get(id >>> 6) >>> id & 1) != 0;
    }

    public boolean intersects(IdSet other) {
        return !within(other).isEmpty();
    }

    /** A new set of those that the other has too. */
    IdSet within(IdSet other) {
        IdSet both = new IdSet();
        forEach(id -> {
            if (other.contains(id)) {
                both.add(id);
            }
        });
        return both;
    }

    /** In no particular order. */
    public void forEach(LongConsumer action) {
        if (words != null) {
            words.long2LongEntrySet().fastForEach(word -> {
                for (long bits = word.getLongValue(); bits != 0; bits &= bits - 1) {
                    action.accept(word.getLongKey() << 6 | Long.numberOfTrailingZeros(bits));
                }
            });
        }
    }

    public long size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public long sizeInBytes() {
        return words == null ? 0 : (long) BYTES_PER_WORD * words.size();
    }
}

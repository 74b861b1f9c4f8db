package org.milepost.api.engine;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;

/**
 * Items that are spread over numbered shards, such as the partitions of a Spark RDD. Only {@link #collect} need compute
 * anything. A step may run more than once, and gives the same items each time.
 *
 * <p>Items that are routed, kept or collected can be written by Java serialization, and are mostly large batches.
 *
 * @param <T> the items
 */
public interface Shards<T> {
    /**
     * The work on one shard.
     *
     * @param <T> the items that it takes
     * @param <R> the items that it gives
     */
    interface Step<T, R> extends Serializable {
        /**
         * Runs it.
         *
         * @param shard the shard's number
         * @param items its items
         * @return the new items
         */
        Iterator<R> apply(int shard, Iterator<T> items);
    }

    /**
     * The work on two shards with one number.
     *
     * @param <T> the items of the first
     * @param <U> the items of the second
     * @param <R> the items that it gives
     */
    interface Merge<T, U, R> extends Serializable {
        /**
         * Runs it.
         *
         * @param shard the shards' number
         * @param own the items of the first
         * @param other the items of the second
         * @return the new items
         */
        Iterator<R> apply(int shard, Iterator<T> own, Iterator<U> other);
    }

    /**
     * An item on its way.
     *
     * @param <T> the item
     * @param shard where it goes
     * @param item what goes there
     */
    record Parcel<T>(int shard, T item) {}

    /** {@return the number of shards} */
    int count();

    /**
     * Replaces the items of each shard.
     *
     * @param <R> the new items
     * @param step makes them
     * @return as many shards
     */
    <R> Shards<R> map(Step<T, R> step);

    /**
     * Sends items to new shards, where they may arrive in any order.
     *
     * @param <R> the new items
     * @param count the number of new shards
     * @param step makes and addresses the items
     * @return the new shards
     */
    <R> Shards<R> route(int count, Step<T, Parcel<R>> step);

    /**
     * Combines two sets of shards, number by number.
     *
     * @param <U> the other's items
     * @param <R> the new items
     * @param other as many shards
     * @param merge makes the new items
     * @return as many shards
     */
    <U, R> Shards<R> zip(Shards<U> other, Merge<T, U, R> merge);

    /** {@return the same items, stored once they are computed, best on disk} */
    Shards<T> keep();

    /** Frees what {@link #keep} stored. The items are computed again if they are needed. */
    void release();

    /** {@return all items, in order of shard} Milepost asks this only of small summaries. */
    List<T> collect();
}

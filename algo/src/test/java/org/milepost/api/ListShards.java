package org.milepost.api;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.api.engine.Shards;
import org.milepost.api.engine.Shards.Parcel;
import org.milepost.internal.work.Streams;

/** An engine in one thread. As a real one does, it serializes what travels, and delivers parcels in any order. */
final class ListShards<T> implements Shards<T> {
    private final int count;
    private final IntFunction<Iterator<T>> items;
    private final Random random;

    /** The bytes that the caller has been given. */
    final AtomicLong collected;

    private ListShards(int count, IntFunction<Iterator<T>> items, Random random, AtomicLong collected) {
        this.count = count;
        this.items = items;
        this.random = random;
        this.collected = collected;
    }

    /** Consecutive runs of random lengths, some of them empty. */
    static <T> ListShards<T> of(List<T> all, int count, Random random) {
        int[] starts = IntStream.concat(IntStream.of(0, all.size()), random.ints(count - 1, 0, all.size() + 1))
                .sorted()
                .toArray();
        return new ListShards<>(
                count, shard -> all.subList(starts[shard], starts[shard + 1]).iterator(), random, new AtomicLong());
    }

    private <R> Shards<R> with(int newCount, IntFunction<Iterator<R>> newItems) {
        return new ListShards<>(newCount, newItems, random, collected);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public <R> Shards<R> map(Step<T, R> step) {
        Step<T, R> sent = copy(step);
        return with(count, shard -> sent.apply(shard, items.apply(shard)));
    }

    @Override
    public <R> Shards<R> route(int newCount, Step<T, Parcel<R>> step) {
        List<List<R>> inboxes =
                Stream.<List<R>>generate(ArrayList::new).limit(newCount).toList();
        all(map(step)).forEach(parcel -> inboxes.get(parcel.shard()).add(parcel.item()));
        List<List<R>> sent = copy(inboxes);
        return with(newCount, shard -> {
            Collections.shuffle(sent.get(shard), random);
            return List.copyOf(sent.get(shard)).iterator();
        });
    }

    @Override
    public <U, R> Shards<R> zip(Shards<U> other, Merge<T, U, R> merge) {
        if (other.count() != count) {
            throw new AssertionError(count + " shards are zipped with " + other.count());
        }
        Merge<T, U, R> sent = copy(merge);
        return with(count, shard -> sent.apply(shard, items.apply(shard), ((ListShards<U>) other).items.apply(shard)));
    }

    /** Now and then a kept shard is lost, and computed again. */
    @Override
    public Shards<T> keep() {
        Map<Integer, List<T>> stored = new HashMap<>();
        return with(count, shard -> {
            if (!stored.containsKey(shard) || random.nextInt(8) == 0) {
                stored.put(shard, copy(Streams.of(items.apply(shard)).toList()));
            }
            return stored.get(shard).iterator();
        });
    }

    @Override
    public void release() {}

    @Override
    public List<T> collect() {
        List<T> all = all(this);
        collected.addAndGet(bytes(all).length);
        return all;
    }

    /** As {@link #collect}, uncounted. */
    static <T> List<T> all(Shards<T> shards) {
        List<T> all = new ArrayList<>();
        IntStream.range(0, shards.count())
                .forEach(shard -> ((ListShards<T>) shards).items.apply(shard).forEachRemaining(all::add));
        return all;
    }

    private static byte[] bytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked")
    private static <V> V copy(V value) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(value)))) {
            return (V) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}

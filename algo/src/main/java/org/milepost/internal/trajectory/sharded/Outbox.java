package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.milepost.api.engine.Shards.Parcel;

/** Gathers a batch for each shard that something goes to. */
final class Outbox<B> {
    private final Int2ObjectMap<B> batches = new Int2ObjectOpenHashMap<>();
    private final Supplier<B> empty;

    Outbox(Supplier<B> empty) {
        this.empty = empty;
    }

    static <T> Outbox<List<T>> ofLists() {
        return new Outbox<>(ArrayList::new);
    }

    B to(int shard) {
        B batch = batches.get(shard);
        if (batch == null) {
            batch = empty.get();
            batches.put(shard, batch);
        }
        return batch;
    }

    Iterator<Parcel<B>> send() {
        return send(batch -> batch);
    }

    /** Each batch is packed only as it leaves. */
    <T> Iterator<Parcel<T>> send(Function<B, T> packing) {
        return batches.int2ObjectEntrySet().stream()
                .map(batch -> new Parcel<>(batch.getIntKey(), packing.apply(batch.getValue())))
                .iterator();
    }
}

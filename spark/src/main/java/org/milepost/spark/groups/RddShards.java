package org.milepost.spark.groups;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.api.engine.Shards;
import scala.Tuple2;
import scala.reflect.ClassTag;

/**
 * Shards as the partitions of an RDD. Spark schedules, shuffles, and recomputes what a lost worker held.
 *
 * <p>Items leave a task only as arrays of bytes, because they are records, which Spark's Kryo cannot write. So
 * {@code spark.serializer} makes no difference.
 */
final class RddShards<T> implements Shards<T> {
    /** Told that they are bytes, Spark avoids Java's object streams, which hold on to their last hundred items. */
    private static final ClassTag<byte[]> BYTES = ClassTag.apply(byte[].class);

    private final JavaRDD<T> rdd;
    private final @Nullable JavaRDD<byte[]> kept;

    private record Numbered<T>(int shard, Iterator<T> items) {}

    RddShards(JavaRDD<T> rdd) {
        this(rdd, null);
    }

    private RddShards(JavaRDD<T> rdd, @Nullable JavaRDD<byte[]> kept) {
        this.rdd = rdd;
        this.kept = kept;
    }

    /** Of shards that were derived from ones of this class. */
    static <T> JavaRDD<T> rddOf(Shards<T> shards) {
        return ((RddShards<T>) shards).rdd;
    }

    @Override
    public int count() {
        return rdd.getNumPartitions();
    }

    @Override
    public <R> Shards<R> map(Step<T, R> step) {
        return new RddShards<>(rdd.mapPartitionsWithIndex(step::apply, false));
    }

    @Override
    @SuppressWarnings("unchecked") // Scala's Int is an Object to Java, and an Integer at run time.
    public <R> Shards<R> route(int count, Step<T, Parcel<R>> step) {
        JavaRDD<Tuple2<Integer, byte[]>> parcels =
                rddOf(map(step)).map(parcel -> new Tuple2<>(parcel.shard(), pack(parcel.item())));
        ClassTag<Integer> shardNumbers = (ClassTag<Integer>) (ClassTag<?>) ClassTag.Int();
        // An Integer is its own hash code.
        return new RddShards<>(new JavaPairRDD<>(parcels.rdd(), shardNumbers, BYTES)
                .partitionBy(new HashPartitioner(count))
                .map(parcel -> unpack(parcel._2())));
    }

    @Override
    public <U, R> Shards<R> zip(Shards<U> other, Merge<T, U, R> merge) {
        // The task's own number would not do: after a union or a coalesce it is not the shard's.
        JavaRDD<Numbered<T>> numbered = rdd.mapPartitionsWithIndex(
                (shard, items) -> List.of(new Numbered<>(shard, items)).iterator(), false);
        return new RddShards<>(numbered.zipPartitions(rddOf(other), (single, others) -> {
            Numbered<T> own = single.next();
            return merge.apply(own.shard(), own.items(), others);
        }));
    }

    @Override
    public Shards<T> keep() {
        JavaRDD<byte[]> packed = packed().persist(StorageLevel.DISK_ONLY());
        return new RddShards<>(packed.map(RddShards::unpack), packed);
    }

    @Override
    public void release() {
        if (kept != null) {
            kept.unpersist(false);
        }
    }

    @Override
    public List<T> collect() {
        try {
            return packed().collect().stream().map(RddShards::<T>unpack).toList();
        } catch (Exception e) {
            // Spark wraps a task's error in a checked exception that Java cannot see.
            if (e.getCause() instanceof MilepostException refusal) {
                throw refusal;
            }
            throw e;
        }
    }

    private JavaRDD<byte[]> packed() {
        return kept != null ? kept : rdd.map(RddShards::pack).rdd().retag(BYTES).toJavaRDD();
    }

    private static byte[] pack(Object item) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(item);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The bytes are those of a T that we packed.
    private static <T> T unpack(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (T) in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}

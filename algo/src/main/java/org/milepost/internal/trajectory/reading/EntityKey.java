package org.milepost.internal.trajectory.reading;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.HostValues;
import org.milepost.internal.config.Text;

/** Who moved, in a form that outlives the transaction and is equal exactly when Cypher would say so. */
public final class EntityKey {
    /** Numbers by value, then nodes by id, then all else by type and text. */
    public static final Comparator<Object> ORDER = EntityKey::compare;

    public record StoredNode(long id) {}

    private EntityKey() {}

    /** Null if the value cannot name an entity. */
    public static @Nullable Object of(@Nullable Object value) {
        if (value instanceof Long || value instanceof String) {
            return value;
        }
        Long node = HostValues.CURRENT.nodeId(value);
        if (node != null) {
            return node < 0 ? null : new StoredNode(node);
        }
        if (value instanceof BigDecimal || value instanceof BigInteger) {
            Long whole = Text.exactLong((Number) value);
            return whole != null ? whole : new BigDecimal(value.toString()).stripTrailingZeros();
        }
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            if (number == Math.rint(number) && Math.abs(number) < 0x1p63) {
                return (long) number;
            }
            return Double.isNaN(number) ? null : number;
        }
        if (value instanceof Number number) {
            return number.longValue();
        }
        if (value instanceof Character letter) {
            return letter.toString();
        }
        if (value instanceof List<?> list) {
            return ofItems(list.size(), list::get);
        }
        if (value != null && value.getClass().isArray()) {
            return ofItems(Array.getLength(value), i -> Array.get(value, i));
        }
        boolean plain = value instanceof Boolean
                || value instanceof UUID
                || value instanceof TemporalAccessor
                || value instanceof TemporalAmount
                || HostValues.CURRENT.isPoint(value);
        return plain ? value : null;
    }

    private static @Nullable List<Object> ofItems(int count, IntFunction<@Nullable Object> item) {
        List<Object> keys = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Object key = of(item.apply(i));
            if (key == null || key instanceof StoredNode) {
                return null;
            }
            keys.add(key);
        }
        return keys;
    }

    private static int compare(Object a, Object b) {
        if (a instanceof Number first && b instanceof Number second) {
            int byValue = Double.compare(first.doubleValue(), second.doubleValue());
            if (byValue != 0 || a.equals(b)) {
                return byValue;
            }
            return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString()));
        }
        if (a instanceof String first && b instanceof String second) {
            return first.compareTo(second);
        }
        if (a instanceof StoredNode first && b instanceof StoredNode second) {
            return Long.compare(first.id(), second.id());
        }
        int byType = typeName(a).compareTo(typeName(b));
        return byType != 0 ? byType : describe(a).compareTo(describe(b));
    }

    private static String typeName(Object key) {
        return key instanceof Number ? "" : key.getClass().getName();
    }

    /** Different for different keys of one type. */
    private static String describe(Object key) {
        return key instanceof List<?> items
                ? items.stream()
                        .map(item -> typeName(item) + describe(item).length() + ":" + describe(item))
                        .collect(Collectors.joining())
                : key.toString();
    }

    /** Roughly, with its place in an array. */
    public static long sizeInBytes(Object key) {
        if (key instanceof List<?> items) {
            return 48 + items.stream().mapToLong(EntityKey::sizeInBytes).sum();
        }
        return key instanceof String text ? 48 + text.length() : 28;
    }
}

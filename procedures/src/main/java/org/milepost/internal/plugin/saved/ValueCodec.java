package org.milepost.internal.plugin.saved;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.neo4j.graphdb.spatial.CRS;
import org.neo4j.graphdb.spatial.Coordinate;
import org.neo4j.graphdb.spatial.Point;

/** Cypher values as bytes: a tag, then the content. Query parameters can hold any of them. */
final class ValueCodec {
    private static final int MAX_DEPTH = 100;

    private ValueCodec() {}

    static void write(@Nullable Object value, DataOutputStream out, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw unsavable("a value nested more than " + MAX_DEPTH + " deep");
        }
        if (value == null) {
            out.writeByte('0');
        } else if (value instanceof Boolean flag) {
            out.writeByte(flag ? 't' : 'f');
        } else if (value instanceof Double || value instanceof Float) {
            out.writeByte('d');
            out.writeDouble(((Number) value).doubleValue());
        } else if (value instanceof Number number) {
            out.writeByte('i');
            out.writeLong(number.longValue());
        } else if (value instanceof byte[] bytes) {
            out.writeByte('b');
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof List<?> list) {
            writeItems('l', list, out, depth);
        } else if (value.getClass().isArray()) {
            writeItems(
                    'l',
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .toList(),
                    out,
                    depth);
        } else if (value instanceof Map<?, ?> map) {
            List<Object> keysAndValues = new ArrayList<>();
            map.forEach((key, item) -> Collections.addAll(keysAndValues, key, item));
            writeItems('m', keysAndValues, out, depth);
        } else if (value instanceof TemporalAmount duration) {
            out.writeByte('u');
            for (ChronoUnit unit : StoredDuration.UNITS) {
                out.writeLong(duration.get(unit));
            }
        } else if (value instanceof Point point) {
            writeItems(
                    'p',
                    List.of(
                            point.getCRS().getCode(),
                            point.getCRS().getType(),
                            point.getCRS().getHref(),
                            point.getCoordinate().getCoordinate()),
                    out,
                    depth);
        } else {
            out.writeByte(textTag(value));
            out.writeInt(value.toString().length());
            out.writeChars(value.toString());
        }
    }

    private static char textTag(Object value) {
        Map<Class<?>, Character> tags = Map.of(
                String.class,
                's',
                Character.class,
                's',
                LocalDate.class,
                'D',
                LocalTime.class,
                'T',
                OffsetTime.class,
                'O',
                LocalDateTime.class,
                'L',
                ZonedDateTime.class,
                'Z');
        Character tag = tags.get(value.getClass());
        if (tag == null) {
            throw unsavable("the value " + Text.quote(value));
        }
        return tag;
    }

    private static MilepostException unsavable(String what) {
        return new MilepostException(
                "The entry cannot be saved with " + what + ". Use another, or set persist: false.");
    }

    private static void writeItems(char tag, List<?> items, DataOutputStream out, int depth) throws IOException {
        out.writeByte(tag);
        out.writeInt(items.size());
        for (Object item : items) {
            write(item, out, depth + 1);
        }
    }

    /** Throws some unchecked exception if the bytes are not a value, without allocating more than they can fill. */
    static @Nullable Object read(ByteBuffer in, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("values nested too deeply");
        }
        byte tag = in.get();
        return switch (tag) {
            case '0' -> null;
            case 't', 'f' -> tag == 't';
            case 'd' -> in.getDouble();
            case 'i' -> in.getLong();
            case 'b' -> readBytes(in, 1);
            case 'l' -> readItems(in, depth);
            case 'm' -> toMap(readItems(in, depth));
            case 'u' -> new StoredDuration(List.of(in.getLong(), in.getLong(), in.getLong(), in.getLong()));
            case 'p' -> toPoint(readItems(in, depth));
            case 's' -> readText(in);
            case 'D' -> LocalDate.parse(readText(in));
            case 'T' -> LocalTime.parse(readText(in));
            case 'O' -> OffsetTime.parse(readText(in));
            case 'L' -> LocalDateTime.parse(readText(in));
            case 'Z' -> ZonedDateTime.parse(readText(in));
            default -> throw new IllegalArgumentException("the unknown tag " + tag);
        };
    }

    private static int readCount(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        return Objects.checkIndex(count, in.remaining() / bytesEach + 1);
    }

    private static byte[] readBytes(ByteBuffer in, int bytesEach) {
        byte[] bytes = new byte[bytesEach * readCount(in, bytesEach)];
        in.get(bytes);
        return bytes;
    }

    private static String readText(ByteBuffer in) {
        return ByteBuffer.wrap(readBytes(in, Character.BYTES)).asCharBuffer().toString();
    }

    private static List<Object> readItems(ByteBuffer in, int depth) {
        List<Object> items = new ArrayList<>();
        for (int count = readCount(in, 1); count > 0; count--) {
            items.add(read(in, depth + 1));
        }
        return items;
    }

    private static Map<String, Object> toMap(List<Object> keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            map.put((String) Objects.requireNonNull(keysAndValues.get(i)), keysAndValues.get(i + 1));
        }
        return map;
    }

    private static Point toPoint(List<Object> fields) {
        double[] coordinates = ((List<?>) fields.get(3))
                .stream().mapToDouble(Double.class::cast).toArray();
        return new StoredPoint(
                new StoredCrs(((Long) fields.get(0)).intValue(), (String) fields.get(1), (String) fields.get(2)),
                List.of(new Coordinate(coordinates)));
    }

    private record StoredCrs(int getCode, String getType, String getHref) implements CRS {}

    private record StoredPoint(CRS getCRS, List<Coordinate> getCoordinates) implements Point {}

    /** Cypher's duration, which neither of Java's can hold. */
    private record StoredDuration(List<Long> amounts) implements TemporalAmount {
        static final List<ChronoUnit> UNITS =
                List.of(ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.SECONDS, ChronoUnit.NANOS);

        @Override
        public long get(TemporalUnit unit) {
            return amounts.get(getUnits().indexOf(unit));
        }

        @Override
        public List<TemporalUnit> getUnits() {
            return List.copyOf(UNITS);
        }

        @Override
        public Temporal addTo(Temporal time) {
            return shift(time, 1);
        }

        @Override
        public Temporal subtractFrom(Temporal time) {
            return shift(time, -1);
        }

        private Temporal shift(Temporal time, int sign) {
            Temporal shifted = time;
            for (ChronoUnit unit : UNITS) {
                shifted = shifted.plus(sign * get(unit), unit);
            }
            return shifted;
        }
    }
}

package org.milepost.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;

/** A config map whose keys have been checked, read through typed getters. A null value counts as absent. */
public final class Config {
    public static final String CONCURRENCY = "concurrency";
    public static final String SEED = "seed";

    private final Map<String, Object> given = new LinkedHashMap<>();
    private final Map<String, Object> resolved = new TreeMap<>();

    private Config() {}

    /** Checks the map against the valid keys, which come in as many lists as is convenient. */
    @SafeVarargs
    public static Config of(@Nullable Map<?, ?> map, List<String>... keyGroups) {
        List<String> keys = keys(keyGroups);
        Config config = new Config();
        if (map != null) {
            map.forEach((key, value) -> {
                if (!keys.contains(String.valueOf(key))) {
                    throw new MilepostException("Unknown config key " + Text.quote(key) + ". "
                            + (keys.isEmpty()
                                    ? "This call takes none."
                                    : Spelling.suggestAndListAll(String.valueOf(key), keys, "keys")));
                }
                if (value != null) {
                    config.given.put(String.valueOf(key), value);
                }
            });
        }
        return config;
    }

    /** The threads for a call that has no other key. */
    public static int concurrencyOf(@Nullable Map<?, ?> map) {
        return of(map, List.of(CONCURRENCY)).concurrency();
    }

    /** The lists, joined. */
    @SafeVarargs
    public static List<String> keys(List<String>... groups) {
        List<String> keys = new ArrayList<>();
        for (List<String> group : groups) {
            keys.addAll(group);
        }
        return List.copyOf(keys);
    }

    /** Every value read so far, defaults included. Parsing it again gives the same settings. */
    public Map<String, Object> resolved() {
        return new TreeMap<>(resolved);
    }

    public boolean has(String key) {
        return given.containsKey(key);
    }

    /** Any value, for the caller to interpret. */
    public @Nullable Object value(String key) {
        Object value = given.get(key);
        if (value != null) {
            resolved.put(key, value);
        }
        return value;
    }

    private <T> @Nullable T typed(String key, Class<T> type, String expected) {
        Object value = value(key);
        if (value != null && !type.isInstance(value)) {
            throw invalid(key, expected);
        }
        return type.cast(value);
    }

    private <T> T orDefault(String key, @Nullable T value, T fallback) {
        T result = value == null ? fallback : value;
        resolved.put(key, result);
        return result;
    }

    public @Nullable String text(String key) {
        return typed(key, String.class, "text");
    }

    public boolean flag(String key, boolean fallback) {
        return orDefault(key, typed(key, Boolean.class, "true or false"), fallback);
    }

    public @Nullable Map<?, ?> map(String key) {
        return typed(key, Map.class, "a map");
    }

    /** A finite number. */
    public @Nullable Double number(String key) {
        Number number = typed(key, Number.class, "a number");
        if (number != null && !Double.isFinite(number.doubleValue())) {
            throw invalid(key, "a finite number");
        }
        return number == null ? null : number.doubleValue();
    }

    public double number(String key, double fallback) {
        return orDefault(key, number(key), fallback);
    }

    /** A whole number of at least {@code min}. A float such as 1e9 will do. */
    public @Nullable Long whole(String key, long min) {
        Number number = typed(key, Number.class, "a whole number");
        if (number != null && (number.doubleValue() != (double) number.longValue() || number.longValue() < min)) {
            throw invalid(key, min == Long.MIN_VALUE ? "a whole number" : "a whole number of at least " + min);
        }
        return number == null ? null : number.longValue();
    }

    public long whole(String key, long min, long fallback) {
        return orDefault(key, whole(key, min), fallback);
    }

    /** One of a fixed set of words, given in any letter case. It is returned and kept as the set spells it. */
    public String choice(String key, List<String> words, String fallback) {
        String typed = text(key);
        if (typed == null) {
            return orDefault(key, null, fallback);
        }
        String word = words.stream()
                .filter(valid -> valid.toLowerCase(Locale.ROOT).equals(typed.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new MilepostException("Unknown value " + Text.quote(typed) + " for " + key + ". "
                        + Spelling.suggestAndListAll(typed, words, "values")));
        return orDefault(key, word, fallback);
    }

    /** An enum constant, spelt as its {@code toString} spells it. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
        List<String> words = constants.stream().map(Object::toString).toList();
        return constants.get(words.indexOf(choice(key, words, fallback.toString())));
    }

    public long seed(long fallback) {
        return whole(SEED, Long.MIN_VALUE, fallback);
    }

    /** The key {@code storage}. */
    public boolean onDisk() {
        return choice("storage", List.of("heap", "disk"), "heap").equals("disk");
    }

    /** More threads than cores would only cost memory, so the result is capped at their number. */
    public int concurrency() {
        int cores = Runtime.getRuntime().availableProcessors();
        Long requested = whole(CONCURRENCY, 1);
        return requested == null ? cores : (int) Math.min(requested, cores);
    }

    /** An error about the value of a key, in which {@code expected} completes "Use ...". */
    public MilepostException invalid(String key, String expected) {
        return Arguments.invalid(key, given.get(key), expected);
    }
}

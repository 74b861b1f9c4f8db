package org.milepost.tools.data;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column can mean, with the names that it has in Milepost's own files and in exports of Movebank, NOAA AIS,
 * Danish AIS and GTFS-realtime. Names are listed best first, and compared by their letters and digits alone.
 */
public enum Role {
    ENTITY(
            "entity",
            "individuallocalidentifier",
            "individualid",
            "taglocalidentifier|tagid",
            "mmsi",
            "(vehicle)?vehicleid",
            "(vehicle)?vehiclelabel|vehicle",
            "(entity|track|trajectory|animal|vessel|ship|bus|device)id",
            "id"),
    TIME(
            "time",
            "(vehicle|position|location)timestamp",
            "timestamp(utc)?",
            "(base)?datetime(utc)?|timeutc",
            "(unix|epoch)(time|timestamp)?",
            "date"),
    LONGITUDE("lon", "lng", "longitude", degrees("lon|long|lng|longitude")),
    LATITUDE("lat", "latitude", degrees("lat|latitude")),
    X("x", planar("x")),
    Y("y", planar("y")),
    ID("id"),
    SOURCE("source"),
    TARGET("target"),
    WEIGHT("weight", "length");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives an unmodifiable list.
    private final List<Pattern> names;

    Role(String... names) {
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    /** The option that names this column. */
    public String flag() {
        return "--" + word();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns that have the best of this role's names. */
    List<String> candidates(List<String> columns) {
        List<String> keys = columns.stream().map(Role::key).toList();
        for (Pattern name : names) {
            List<String> matches = IntStream.range(0, keys.size())
                    .filter(index -> name.matcher(keys.get(index)).matches())
                    .mapToObj(columns::get)
                    .distinct()
                    .toList();
            if (!matches.isEmpty()) {
                return matches;
            }
        }
        return List.of();
    }

    static String key(String column) {
        return column.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String degrees(String axis) {
        return "(vehicle)?(location|position|gps|decimal)?(" + axis + ")(decimal|deg|degrees?|dd|wgs84)*";
    }

    private static String planar(String axis) {
        return "(pos|position|location|coord)?" + axis + "(pos|coord|coordinate)?(m|metres|meters)?";
    }
}

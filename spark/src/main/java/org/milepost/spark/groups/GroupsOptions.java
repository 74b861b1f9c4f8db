package org.milepost.spark.groups;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.api.ShardedGrouping;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Option;

/** The plugin's keys on a command line. Text becomes numbers and durations here, and the library checks them. */
final class GroupsOptions {
    private static final String ENTITY = "entityProperty";
    private static final String TIME = "timeProperty";
    private static final String X = "xProperty";
    private static final String Y = "yProperty";
    private static final String LONGITUDE = "longitudeProperty";
    private static final String LATITUDE = "latitudeProperty";
    private static final String POSITION = "positionProperty";
    private static final String HEIGHT = "heightProperty";
    private static final String FIXES_PER_SHARD = "fixesPerShard";

    static final List<Option> ALL = List.of(
            Option.value("distance", "The greatest distance of a contact; metres if positions are geographic.")
                    .asRequired(),
            Option.value(ENTITY, "The column that says who moved. Default: entity."),
            Option.value(TIME, "The column of times. Default: time."),
            Option.value(X, "The column of x. Default: x."),
            Option.value(Y, "The column of y. Default: y."),
            Option.value(LONGITUDE, "The column of longitudes, in place of x."),
            Option.value(LATITUDE, "The column of latitudes, in place of y."),
            Option.value(HEIGHT, "The column of a third coordinate."),
            Option.value(POSITION, "A column of Neo4j points, in place of coordinates."),
            Option.value("timeFormat", "A pattern such as dd/MM/yyyy HH:mm, epochSeconds or epochMillis."),
            Option.value("timeZone", "The zone of times that have none. Default: UTC."),
            Option.value("maxGap", "A longer pause between fixes is absence. A number, or a duration such as PT5M."),
            Option.value("maxSpeed", "Drops the fixes that are out of reach at this distance per second."),
            Option.value("onConflict", "For two positions at one time: fail (default), first, last or mean."),
            Option.value("onInvalid", "For a time or position that cannot be one: fail (default) or skip."),
            Option.value("tolerance", "Breaks up to this long are ignored. Default: 0."),
            Option.value("resolution", "Events this close in time count as simultaneous."),
            Option.value("minSize", "The fewest members of a group, or of a row of companions. Default: 2."),
            Option.value("minDuration", "The least duration of a group or contact. Default: 0."),
            Option.value("minShare", "The share of their time that companions are in contact. Default: 0.6."),
            Option.value(FIXES_PER_SHARD, "About how many fixes a task holds in memory. Default: a million."));

    private static final Set<String> NUMBERS = Set.of("distance", "maxSpeed", "minSize", "minShare");
    private static final Set<String> LENGTHS_OF_TIME = Set.of("maxGap", "tolerance", "resolution", "minDuration");

    private final Arguments arguments;

    GroupsOptions(Arguments arguments) {
        this.arguments = arguments;
    }

    GroupingOptions grouping() {
        return GroupingOptions.of(values(GroupingOptions.KEYS));
    }

    Selection selection() {
        return Selection.of(values(Selection.KEYS));
    }

    int fixesPerShard() {
        return arguments.positiveInteger(FIXES_PER_SHARD, ShardedGrouping.DEFAULT_FIXES_PER_SHARD);
    }

    FixColumns columns() {
        FixColumns flat = columnsWithoutHeight(arguments.text(ENTITY, "entity"), arguments.text(TIME, "time"));
        return arguments.find(HEIGHT).map(flat::withHeight).orElse(flat);
    }

    private FixColumns columnsWithoutHeight(String entity, String time) {
        List<String> given = Stream.of(POSITION, LONGITUDE, LATITUDE, X, Y)
                .filter(arguments::has)
                .toList();
        if (List.of(X, Y).containsAll(given)) {
            return FixColumns.cartesian(entity, time, arguments.text(X, "x"), arguments.text(Y, "y"));
        }
        if (given.equals(List.of(LONGITUDE, LATITUDE))) {
            return FixColumns.geographic(entity, time, arguments.text(LONGITUDE), arguments.text(LATITUDE));
        }
        if (given.equals(List.of(POSITION))) {
            return FixColumns.point(entity, time, arguments.text(POSITION));
        }
        throw new MilepostException("The options " + given + " do not name one position. Use --" + POSITION + ", or --"
                + LONGITUDE + " with --" + LATITUDE + ", or --" + X + " with --" + Y + ".");
    }

    private Map<String, Object> values(List<String> keys) {
        Map<String, Object> values = new HashMap<>();
        keys.stream().filter(arguments::has).forEach(key -> values.put(key, value(key)));
        return values;
    }

    private Object value(String key) {
        if (LENGTHS_OF_TIME.contains(key)) {
            return lengthOfTime(key);
        }
        return NUMBERS.contains(key) ? arguments.number(key) : arguments.text(key);
    }

    private Object lengthOfTime(String key) {
        String text = arguments.text(key);
        try {
            // Java would read 5d as the number 5.
            return text.matches(".*[\\d.]") ? Double.valueOf(text) : Duration.parse(text);
        } catch (NumberFormatException | DateTimeParseException e) {
            throw new MilepostException("--" + key + " must be a number, or a duration in days, hours, minutes and"
                    + " seconds such as PT5M or P1DT12H, but is '" + text + "'.");
        }
    }
}

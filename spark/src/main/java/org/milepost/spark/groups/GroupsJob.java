package org.milepost.spark.groups;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.milepost.MilepostException;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Job;
import org.milepost.spark.job.Option;
import org.milepost.spark.table.Output;
import org.milepost.spark.table.Tables;

/** Turns a table of fixes into tables of contacts, groups and companions, and prints how many fixes it used. */
public final class GroupsJob implements Job {
    private static final String FIXES = "fixes";

    private enum Result {
        CONTACTS,
        GROUPS,
        COMPANIONS;

        String option() {
            return name().toLowerCase(Locale.ROOT);
        }

        Dataset<Row> of(SparkGrouping grouping, Selection selection) {
            return switch (this) {
                case CONTACTS -> grouping.contacts(selection);
                case GROUPS -> grouping.groups(selection);
                case COMPANIONS -> grouping.companions(selection);
            };
        }
    }

    @Override
    public String name() {
        return "groups";
    }

    @Override
    public String summary() {
        return "Turns fixes into contacts, groups and companions.";
    }

    @Override
    public List<Option> options() {
        List<Option> tables = List.of(
                Option.input(FIXES, "The table of fixes.").asRequired(),
                Option.value(Result.CONTACTS.option(), "A table to write the contacts to."),
                Option.value(Result.GROUPS.option(), "A table to write the maximal groups to."),
                Option.value(Result.COMPANIONS.option(), "A table to write the companions to."));
        return Stream.of(tables, GroupsOptions.ALL, Tables.OPTIONS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void run(Arguments arguments, SparkSession spark) {
        GroupsOptions given = new GroupsOptions(arguments);
        FixColumns columns = given.columns();
        GroupingOptions options = given.grouping();
        Selection selection = given.selection();
        Tables tables = new Tables(spark, arguments);
        Map<Result, Output> outputs = outputs(arguments, tables);
        try (SparkGrouping grouping = SparkGrouping.of(tables.read(FIXES), columns, options, given.fixesPerShard())) {
            outputs.forEach((result, output) -> output.write(
                    result.of(output.isNeo4j() ? grouping.withKeys() : grouping, selection), ResultRows.KEY));
            System.out.println(grouping.details().entrySet().stream()
                    .map(detail -> detail.getKey() + ": " + detail.getValue())
                    .collect(joining(", ")));
        }
    }

    private static Map<Result, Output> outputs(Arguments arguments, Tables tables) {
        Map<Result, Output> outputs = new EnumMap<>(Result.class);
        Set<String> places = new HashSet<>();
        for (Result result : Result.values()) {
            if (!arguments.has(result.option())) {
                continue;
            }
            String place = arguments.text(result.option());
            if (!places.add(place)) {
                throw new MilepostException(
                        "Two results would be written to '" + place + "'. Give each its own table.");
            }
            if (result != Result.CONTACTS && place.startsWith("neo4j:type:")) {
                throw new MilepostException("--" + result.option() + " cannot be written to '" + place
                        + "', as a relationship has only two ends. Use neo4j:label: or neo4j:query:.");
            }
            outputs.put(result, tables.output(result.option()));
        }
        if (outputs.isEmpty()) {
            throw new MilepostException(
                    "There is nothing to write. Give --contacts, --groups or --companions a table.");
        }
        return outputs;
    }
}

package org.milepost.spark.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.api.Fix;
import org.milepost.api.Grouping;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.spark.LocalSpark;

class SparkGroupingTest {
    private static final FixColumns PLANE = FixColumns.cartesian("entity", "time", "x", "y");
    private static final Selection SELECTION = Selection.of(Map.of("minShare", 0.2));
    private static final GroupingOptions PLAIN = GroupingOptions.withDistance(Wanderers.DISTANCE);

    @Test
    void slabsOfTimeChangeNothing() {
        List<Fix<Long>> fixes = Wanderers.generate(1, 20, 100);
        GroupingOptions options = GroupingOptions.of(Map.of("distance", 2, "maxGap", 4, "tolerance", 1.5));
        Expected<Long> expected = new Expected<>(fixes, options, SELECTION);
        for (int fixesPerShard : new int[] {10_000, 400}) {
            try (SparkGrouping grouping = SparkGrouping.of(numbers(fixes, 3), PLANE, options, fixesPerShard)) {
                assertThat(grouping.details().get("timeSlabs") > 1).isEqualTo(fixesPerShard < fixes.size());
                expected.check(grouping);
            }
        }
    }

    @Test
    void cellsOfSpaceChangeNothing() {
        List<Fix<Long>> fixes = Wanderers.generate(2, 400, 4);
        try (SparkGrouping grouping = SparkGrouping.of(numbers(fixes, 2), PLANE, PLAIN, 300)) {
            assertThat(grouping.details().get("cells"))
                    .isGreaterThan(grouping.details().get("timeSlabs"));
            new Expected<>(fixes, PLAIN, SELECTION).check(grouping);
        }
    }

    @Test
    void followsAircraftOverTheDateLine() {
        List<Fix<String>> fixes = Wanderers.generate(3, 20, 60).stream()
                .map(fix -> new Fix<>(
                        "flight " + fix.entity(),
                        Instant.parse("2020-06-30T23:59:00Z").plusMillis((long) ((double) fix.time() * 1001)),
                        Math.IEEEremainder(179.99 + (double) fix.x() / 500, 360),
                        60 + (double) fix.y() / 1000,
                        fix.entity() * 10.0))
                .toList();
        GroupingOptions options = GroupingOptions.of(
                Map.of("distance", 250, "maxGap", Duration.ofSeconds(4), "tolerance", Duration.ofSeconds(1)));
        Dataset<Row> frame = Wanderers.frame(fixes, 2, "string", "timestamp", "double", "double", "double");
        FixColumns columns = FixColumns.geographic("entity", "time", "x", "y").withHeight("z");
        try (SparkGrouping grouping = SparkGrouping.of(frame, columns, options, 400)) {
            new Expected<>(fixes, options.geographic(), SELECTION).check(grouping);
        }
    }

    @Test
    void cleansDirtyRowsAsTheLibraryDoes() {
        List<Fix<String>> fixes = dirty();
        GroupingOptions options =
                GroupingOptions.of(Map.of("distance", 2, "onInvalid", "skip", "onConflict", "last", "maxSpeed", 20));
        try (SparkGrouping grouping = SparkGrouping.of(text(fixes), PLANE, options, 300)) {
            assertThat(grouping.details())
                    .containsEntry("skippedInvalid", 2L)
                    .containsEntry("skippedWithoutTime", 1L)
                    .containsEntry("skippedWithoutPosition", 1L)
                    .containsEntry("skippedWithoutEntity", 1L);
            new Expected<>(fixes, options, SELECTION).check(grouping);
        }
    }

    @Test
    void refusesTheFirstBadRowInTheLibrarysWords() {
        List<Fix<String>> fixes = dirty();
        assertThatThrownBy(() -> SparkGrouping.of(text(fixes), PLANE, PLAIN))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining("'NA'")
                .hasMessage(catchThrowable(() -> Grouping.of(fixes, PLAIN)).getMessage());
    }

    @Test
    void keysIdentifyRowsWhateverThePartitioning() {
        List<Fix<Long>> fixes = Wanderers.generate(5, 10, 40);
        List<Row> whole = keyedGroups(numbers(fixes, 1), 10_000);
        assertThat(whole)
                .extracting(row -> row.<String>getAs("key"))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(keyedGroups(numbers(fixes, 2), 150)).containsExactlyInAnyOrderElementsOf(whole);
    }

    @Test
    void closingFreesWhatWasKeptAndResultsAreComputedAgain() {
        List<Fix<Long>> fixes = Wanderers.generate(6, 10, 40);
        int before = keptRdds();
        Dataset<Row> groups;
        try (SparkGrouping grouping = SparkGrouping.of(numbers(fixes, 2), PLANE, PLAIN, 150)) {
            groups = grouping.groups(SELECTION);
            assertThat(keptRdds()).isGreaterThan(before);
        }
        assertThat(keptRdds()).isLessThanOrEqualTo(before);
        new Expected<>(fixes, PLAIN, SELECTION).checkGroups(groups);
    }

    @Test
    void noFixesGiveNoRows() {
        try (SparkGrouping grouping = SparkGrouping.of(numbers(List.of(), 1).limit(0), PLANE, PLAIN)) {
            assertThat(grouping.contacts(SELECTION).collectAsList()).isEmpty();
            assertThat(grouping.groups(SELECTION).collectAsList()).isEmpty();
            assertThat(grouping.companions(SELECTION).collectAsList()).isEmpty();
        }
    }

    private static int keptRdds() {
        return LocalSpark.session().sparkContext().getPersistentRDDs().size();
    }

    private static List<Row> keyedGroups(Dataset<Row> fixes, int fixesPerShard) {
        try (SparkGrouping grouping = SparkGrouping.of(fixes, PLANE, PLAIN, fixesPerShard)) {
            return grouping.withKeys().groups(SELECTION).collectAsList();
        }
    }

    private static List<Fix<String>> dirty() {
        List<Fix<String>> fixes = new ArrayList<>();
        for (Fix<Long> fix : Wanderers.generate(4, 15, 60)) {
            fixes.add(new Fix<>("0" + fix.entity(), "" + fix.time(), "" + fix.x(), " " + fix.y(), null));
        }
        Fix<String> first = fixes.get(0);
        fixes.add(400, new Fix<>("01", "NA", "1", "1", null));
        fixes.addAll(List.of(
                first,
                new Fix<>(first.entity(), first.time(), first.x(), "3", null),
                new Fix<>("02", "20.25", "5000", "1", null),
                new Fix<>("03", "7", "east", "1", null),
                new Fix<>("04", null, "1", "1", null),
                new Fix<>("05", "7", "1", "", null),
                new Fix<>(null, "7", "1", "1", null)));
        return fixes;
    }

    private static Dataset<Row> numbers(List<Fix<Long>> fixes, int partitions) {
        return Wanderers.frame(fixes, partitions, "long", "double", "double", "double");
    }

    private static Dataset<Row> text(List<Fix<String>> fixes) {
        return Wanderers.frame(fixes, 3, "string", "string", "string", "string");
    }
}

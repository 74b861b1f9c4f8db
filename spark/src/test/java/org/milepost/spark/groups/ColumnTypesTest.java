package org.milepost.spark.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.spark.LocalSpark;

/** Entity 1 stands at 0. Entity 2 passes from -50 to 50 between the times 0 and 100, so they meet from 40 to 60. */
class ColumnTypesTest {
    private static final FixColumns PLANE = FixColumns.cartesian("entity", "time", "x", "y");
    private static final FixColumns POINTS = FixColumns.point("e", "t", "place");

    @Test
    void smallNumbers() {
        assertThat(group(PLANE, "int(e) entity", "smallint(t) time", "tinyint(p) x", "float(0) y"))
                .containsExactly(List.of(1, 2), 2L, 40.0, 60.0, 20.0);
    }

    @Test
    void decimalsKeepTheirFractions() {
        assertThat(group(PLANE, "e * 0.1 entity", "t + 0.5 time", "p * 1.0 x", "0.0 y"))
                .containsExactly(List.of(new BigDecimal("0.1"), new BigDecimal("0.2")), 2L, 40.5, 60.5, 20.0);
    }

    @Test
    void timestampsWithoutAZoneStaySo() {
        LocalDateTime noon = LocalDateTime.parse("2020-06-30T12:00");
        String time = "timestamp_ntz'2020-06-30 12:00:00' + make_dt_interval(0, 0, 0, t) time";
        assertThat(group(PLANE, "e = 2 entity", time, "p x", "0 y"))
                .containsExactly(List.of(false, true), 2L, noon.plusSeconds(40), noon.plusSeconds(60), 20.0);
    }

    @Test
    void datesBecomeTimestampsAndNamesMayHoldDots() {
        FixColumns columns = FixColumns.cartesian("ship.id", "DAY", "x", "y");
        assertThat(group(columns, "double(e) `ship.id`", "date'2020-01-01' + t day", "p x", "0 y"))
                .containsExactly(
                        List.of(1.0, 2.0),
                        2L,
                        Instant.parse("2020-02-10T00:00:00Z"),
                        Instant.parse("2020-03-01T00:00:00Z"),
                        20 * 86_400.0);
    }

    @Test
    void pointsTellTheirSystem() {
        assertThat(group(POINTS, "e", "t", point("9157", "0", "p")))
                .containsExactly(List.of(1, 2), 2L, 40.0, 60.0, 20.0);
        // A millionth of a degree is 11 cm, so the two are never 10 m apart.
        assertThat(group(POINTS, "e", "t", point("4326", "p / 1e6", "null")))
                .containsExactly(List.of(1, 2), 2L, 0.0, 100.0, 100.0);
        assertThat((double) group(POINTS, "e", "t", point("4326", "p / 1e3", "null"))
                        .get(4))
                .isBetween(0.17, 0.19);
    }

    @Test
    void refusesWhatCannotBeAFix() {
        refused("Mixed coordinate systems", POINTS, "e", "t", point("if(e = 1, 4326, 7203)", "p", "null"));
        refused("'place' has the type int, which is not a point", POINTS, "e", "t", "p place");
        refused("no column 'time'", PLANE, "e entity", "t", "p x", "0 y");
        refused("array<int>, which cannot be an entity", PLANE, "array(e) entity", "t time", "p x", "0 y");
        refused("boolean, which cannot be a time", PLANE, "e entity", "true time", "p x", "0 y");
    }

    private static String point(String srid, String x, String z) {
        return "named_struct('type', 'point', 'srid', " + srid + ", 'x', double(" + x + "), 'y', 0D, 'z', double(" + z
                + ")) place";
    }

    private static void refused(String message, FixColumns columns, String... expressions) {
        assertThatThrownBy(() -> group(columns, expressions))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining(message);
    }

    private static List<Object> group(FixColumns columns, String... expressions) {
        Dataset<Row> fixes = LocalSpark.session()
                .sql("VALUES (1, 0, 0), (1, 100, 0), (2, 0, -50), (2, 100, 50) AS fixes(e, t, p)")
                .selectExpr(expressions);
        try (SparkGrouping grouping = SparkGrouping.of(fixes, columns, GroupingOptions.withDistance(10))) {
            List<Row> groups = grouping.groups(Selection.DEFAULT).collectAsList();
            assertThat(groups).hasSize(1);
            return Expected.cells(groups.get(0));
        }
    }
}

package org.milepost.spark.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.milepost.api.Fix;
import org.milepost.api.Grouping;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.api.Time;

/** What the library finds on one machine. Spark must find exactly that, but for the order of rows. */
final class Expected<E> {
    private final Grouping<E> library;
    private final Selection selection;

    Expected(List<Fix<E>> fixes, GroupingOptions options, Selection selection) {
        library = Grouping.of(fixes, options);
        this.selection = selection;
    }

    void check(SparkGrouping grouping) {
        checkContacts(grouping.contacts(selection));
        checkGroups(grouping.groups(selection));
        checkCompanions(grouping.companions(selection));
        for (String count : List.of(
                "fixCount", "skippedInvalid", "skippedWithoutTime", "skippedWithoutPosition", "skippedWithoutEntity")) {
            assertThat(grouping.details())
                    .containsEntry(count, library.details().get(count));
        }
    }

    void checkContacts(Dataset<Row> rows) {
        same(rows, 4, library.contacts(selection).map(it -> List.of(it.a(), it.b(), cell(it.start()), cell(it.end()))));
    }

    void checkGroups(Dataset<Row> rows) {
        same(
                rows,
                4,
                library.groups(selection)
                        .map(it -> List.of(it.members(), it.members().size(), cell(it.start()), cell(it.end()))));
    }

    void checkCompanions(Dataset<Row> rows) {
        same(
                rows,
                5,
                library.companions(selection)
                        .map(it -> List.of(
                                it.members(), it.members().size(), cell(it.start()), cell(it.end()), it.share())));
    }

    /** A double's text is exact. */
    private static void same(Dataset<Row> rows, int columns, Stream<List<?>> expected) {
        List<String> found = rows.collectAsList().stream()
                .map(row -> cells(row).subList(0, columns).toString())
                .sorted()
                .toList();
        assertThat(found)
                .isNotEmpty()
                .isEqualTo(expected.map(Object::toString).sorted().toList());
    }

    /** With Java's lists and instants. */
    static List<Object> cells(Row row) {
        Object[] cells = new Object[row.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = row.get(i) instanceof scala.collection.Seq<?> ? row.getList(i) : row.get(i);
            if (cells[i] instanceof Timestamp time) {
                cells[i] = time.toInstant();
            }
        }
        return List.of(cells);
    }

    private static Object cell(Time time) {
        if (time.value() instanceof LocalDateTime local) {
            return local.truncatedTo(ChronoUnit.MICROS);
        }
        return time.isNumber() ? (Object) time.number() : time.instant().truncatedTo(ChronoUnit.MICROS);
    }
}

package org.milepost.internal.disk.planar;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/** A run read as rows of ints, two to a long. The first column is the <em>key</em>, by which sorted tables join. */
final class Table {
    final Run run;
    private final Tables tables;

    Table(Run run, Tables tables) {
        this.run = run;
        this.tables = tables;
    }

    /** What a join makes of a row and its match. */
    interface Combiner {
        void combine(Row row, Row match, Output out);
    }

    int size() {
        return Math.toIntExact(run.size());
    }

    Row open() {
        return new Row(run.read(tables.store));
    }

    /** The same cursor on each row in turn. It stays open until the job ends. */
    Stream<Row> stream() {
        Row row = open();
        return Stream.iterate(row.next(), more -> more, more -> row.next()).map(more -> row);
    }

    void forEach(Consumer<Row> action) {
        try (Row row = open()) {
            while (row.next()) {
                action.accept(row);
            }
        }
    }

    /** A column of the first row that passes the test, or else {@code absent}. */
    int first(Predicate<Row> test, int column, int absent) {
        try (Row row = open()) {
            while (row.next()) {
                if (test.test(row)) {
                    return row.get(column);
                }
            }
            return absent;
        }
    }

    int count(Predicate<Row> test) {
        int[] count = {0};
        forEach(row -> count[0] += test.test(row) ? 1 : 0);
        return count[0];
    }

    /** One scan. The result keeps the order. */
    Table map(int columns, BiConsumer<Row, Output> mapping) {
        return tables.write(columns, out -> forEach(row -> mapping.accept(row, out)));
    }

    Table sort(int columns, BiConsumer<Row, Output> mapping) {
        return tables.sort(columns, out -> forEach(row -> mapping.accept(row, out)));
    }

    /** Combines each row with the other table's first of the same key, if it has one, and sorts the result. */
    Table join(Table other, int columns, Combiner combiner) {
        return sortWith(other, columns, (row, match, out) -> {
            if (match.find(row.get(0))) {
                combiner.combine(row, match, out);
            }
        });
    }

    /** As {@link #join}, but for every row. The combiner moves the second cursor itself. */
    Table sortWith(Table other, int columns, Combiner combiner) {
        return tables.sort(columns, out -> {
            try (Row match = other.open()) {
                forEach(row -> combiner.combine(row, match, out));
            }
        });
    }

    /** Takes rows. */
    static final class Output {
        private final Run.Writer writer;
        private final int columns;
        private int size;

        Output(Run.Writer writer, int columns) {
            this.writer = writer;
            this.columns = columns;
        }

        /** The sign of each second int is flipped, so that longs sort as pairs of signed ints. */
        void add(int... row) {
            for (int column = 0; column < columns; column += 2) {
                writer.add(IntPairs.of(row[column], column + 1 < columns ? row[column + 1] ^ Integer.MIN_VALUE : 0));
            }
            size++;
        }

        int size() {
            return size;
        }
    }

    /** A cursor. */
    static final class Row implements AutoCloseable {
        private final Run.Reader reader;
        private int index = -1;
        private int previousKey;
        private int lastSought = Integer.MIN_VALUE;
        /** Whether the current row was only looked at, and is still to be taken. */
        private boolean peeked;

        private Row(Run.Reader reader) {
            this.reader = reader;
        }

        boolean next() {
            boolean more = peek();
            peeked = false;
            return more;
        }

        private boolean peek() {
            if (!peeked) {
                previousKey = get(0);
                peeked = reader.next();
                index += peeked ? 1 : 0;
            }
            return peeked;
        }

        /** Takes the next row only if it has this key. */
        boolean nextWith(int key) {
            return peek() && get(0) == key && next();
        }

        /** Moves on to the first row with this key, if there is one. Keys must be asked for in order. */
        boolean find(int key) {
            if (key < lastSought) {
                throw new IllegalStateException("The key " + key + " is sought after " + lastSought);
            }
            lastSought = key;
            while (peek() && get(0) < key) {
                next();
            }
            return peeked && get(0) == key;
        }

        /** A column of the row that {@link #find} finds, or else {@code absent}. */
        int lookUp(int key, int column, int absent) {
            return find(key) ? get(column) : absent;
        }

        /** Makes this the row that a new cursor reads first. */
        Row startAt(int row) {
            reader.seek(row);
            index = row - 1;
            return this;
        }

        int get(int column) {
            return column % 2 == 0 ? reader.high(column / 2) : reader.low(column / 2) ^ Integer.MIN_VALUE;
        }

        int index() {
            return index;
        }

        boolean isFirstOfKey() {
            return index == 0 || get(0) != previousKey;
        }

        @Override
        public void close() {
            reader.close();
        }
    }
}

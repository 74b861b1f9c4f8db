package org.milepost.spark.distances;

import java.util.Arrays;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.jspecify.annotations.Nullable;

/**
 * One task's pairs, each with its answer as a last column. The oracle is asked for a batch at a time, which is faster
 * than a function that Spark calls for each row. As usual in Spark, a row is valid until the next is taken.
 */
final class AnsweredRows implements Iterator<InternalRow> {
    private static final int BATCH = 512;

    /** Where a row has one of its ids, as {@link Ids#wholeOrText} gives it. */
    record End(int column, boolean whole) {
        @Nullable
        Object id(InternalRow row) {
            if (row.isNullAt(column)) {
                return null;
            }
            return whole
                    ? (Object) row.getLong(column)
                    : row.getUTF8String(column).toString();
        }
    }

    private final Iterator<InternalRow> pairs;
    private final End source;
    private final End target;
    private final SharedOracle oracle;
    private final WhenAbsent whenAbsent;
    private final InternalRow[] rows = new InternalRow[BATCH];
    private final @Nullable Object[] answers = new Object[BATCH];
    private final GenericInternalRow answer = new GenericInternalRow(1);
    private final JoinedRow joined = new JoinedRow();
    private int size;
    private int next;

    AnsweredRows(Iterator<InternalRow> pairs, End source, End target, SharedOracle oracle, WhenAbsent whenAbsent) {
        this.pairs = pairs;
        this.source = source;
        this.target = target;
        this.oracle = oracle;
        this.whenAbsent = whenAbsent;
    }

    @Override
    public boolean hasNext() {
        return next < size || pairs.hasNext();
    }

    @Override
    public InternalRow next() {
        if (next == size) {
            readBatch();
            answerBatch();
        }
        answer.update(0, answers[next]);
        return joined.apply(rows[next++], answer);
    }

    private void readBatch() {
        next = 0;
        size = 0;
        do {
            rows[size++] = pairs.next().copy();
        } while (size < BATCH && pairs.hasNext());
    }

    private void answerBatch() {
        SharedOracle.Built built = oracle.built();
        int[] asked = new int[size];
        int[] sources = new int[size];
        int[] targets = new int[size];
        int count = 0;
        for (int row = 0; row < size; row++) {
            Object from = source.id(rows[row]);
            Object to = target.id(rows[row]);
            if (from == null || to == null) {
                answers[row] = null;
                continue;
            }
            sources[count] = built.nodes().find(from);
            targets[count] = built.nodes().find(to);
            if (sources[count] == NodeFinder.ABSENT) {
                answers[row] = whenAbsent.answer(oracle.kind(), from, to);
            } else if (targets[count] == NodeFinder.ABSENT) {
                answers[row] = whenAbsent.answer(oracle.kind(), to, from);
            } else {
                asked[count++] = row;
            }
        }
        built.queries()
                .answer(
                        Arrays.copyOf(sources, count),
                        Arrays.copyOf(targets, count),
                        (found, pair) -> answers[asked[pair]] = found);
    }
}

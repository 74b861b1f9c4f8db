package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.GivenFix;

/**
 * Consecutive rows, judged, but with their times not yet on a scale, since that depends on all rows.
 *
 * @param entities the values that {@code fixToEntity} refers to
 * @param fixToRow counted within the shard
 * @param majors with {@code minors}, the times as {@link TimeValue} packs them
 * @param coordinates two or three for each fix
 */
@SuppressWarnings("ArrayRecordComponent")
record Chunk(
        Object[] entities,
        int[] fixToEntity,
        long[] fixToRow,
        long[] majors,
        int[] minors,
        double[] coordinates,
        Findings findings)
        implements Serializable {
    /** Reads up to {@code size} rows, and stops at one that is refused. */
    static Chunk read(Iterator<GivenFix> rows, int shard, long firstRow, int size, CleaningRules rules) {
        Findings findings = new Findings(shard);
        Object2IntOpenHashMap<Object> keyToEntity = new Object2IntOpenHashMap<>();
        keyToEntity.defaultReturnValue(-1);
        List<Object> entities = new ArrayList<>();
        IntArrayList fixToEntity = new IntArrayList();
        LongArrayList fixToRow = new LongArrayList();
        LongArrayList majors = new LongArrayList();
        IntArrayList minors = new IntArrayList();
        DoubleArrayList coordinates = new DoubleArrayList();
        boolean raised = false;
        for (long row = firstRow; row < firstRow + size && !findings.hasRefusal() && rows.hasNext(); row++) {
            GivenFix given = rows.next();
            GivenFix.Usable fix = findings.judge(given, row, rules);
            if (fix == null) {
                continue;
            }
            int entity = keyToEntity.getInt(fix.entity());
            if (entity < 0) {
                entity = entities.size();
                keyToEntity.put(fix.entity(), entity);
                entities.add(Objects.requireNonNull(given.entity()));
            }
            double[] at = fix.inSpace();
            raised |= at[2] != 0;
            fixToEntity.add(entity);
            fixToRow.add(row);
            majors.add(fix.time().major());
            minors.add(fix.time().minor());
            coordinates.addElements(coordinates.size(), at);
        }
        return new Chunk(
                entities.toArray(),
                fixToEntity.toIntArray(),
                fixToRow.toLongArray(),
                majors.toLongArray(),
                minors.toIntArray(),
                raised ? coordinates.toDoubleArray() : flattened(coordinates),
                findings);
    }

    private static double[] flattened(DoubleArrayList triples) {
        double[] pairs = new double[triples.size() / 3 * 2];
        Arrays.setAll(pairs, i -> triples.getDouble(i / 2 * 3 + i % 2));
        return pairs;
    }

    int dimensions() {
        return coordinates.length > 2 * majors.length ? 3 : 2;
    }
}

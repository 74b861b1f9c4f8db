package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Raw observations in any order, a column per field. Geographic positions are already in {@link org.milepost.internal.geometry.Earth} coordinates. */
public final class Fixes {
    private static final int BYTES_PER_FIX = 44;

    /** Empty unless the fixes were given ids. */
    final LongArrayList ids = new LongArrayList();

    final IntArrayList entities = new IntArrayList();
    final DoubleArrayList times = new DoubleArrayList();
    final DoubleArrayList x = new DoubleArrayList();
    final DoubleArrayList y = new DoubleArrayList();
    final DoubleArrayList z = new DoubleArrayList();
    private final Growth growth;

    public Fixes(Work work) {
        growth = new Growth(work, BYTES_PER_FIX, "the fixes");
    }

    /** Entities are numbered from 0. All values must be finite. */
    public void add(int entity, double time, double atX, double atY, double atZ) {
        growth.ensure(size() + 1L);
        entities.add(entity);
        // Adding zero turns -0.0 into 0.0, which would otherwise sort apart from it.
        times.add(time + 0.0);
        x.add(atX + 0.0);
        y.add(atY + 0.0);
        z.add(atZ + 0.0);
    }

    /** With an id, by which the fix can later be changed. Either all have one, or none. */
    public void add(long id, int entity, double time, double atX, double atY, double atZ) {
        add(entity, time, atX, atY, atZ);
        ids.add(id);
    }

    /** Without ids, the fixes are counted from 1. */
    public long id(int fix) {
        return ids.isEmpty() ? fix + 1L : ids.getLong(fix);
    }

    /** Replaces entities and times, for readers that can number them only after the last fix. */
    public void renumber(int[] entityToEntity, IntToDoubleFunction fixToTime) {
        for (int fix = 0; fix < size(); fix++) {
            entities.set(fix, entityToEntity[entities.getInt(fix)]);
            times.set(fix, fixToTime.applyAsDouble(fix) + 0.0);
        }
    }

    public void renumber(int[] entityToEntity) {
        renumber(entityToEntity, times::getDouble);
    }

    public int size() {
        return entities.size();
    }

    /** Some of them, by time and then by id. It sorts the array. */
    Columns sorted(int[] chosen, Work work) {
        double[] time = times.elements();
        boolean rises = true;
        boolean hasHeight = false;
        for (int i = 0; i < chosen.length; i++) {
            rises &= i == 0 || time[chosen[i - 1]] < time[chosen[i]];
            hasHeight |= z.getDouble(chosen[i]) != 0;
        }
        if (!rises) {
            IntArrays.mergeSort(
                    chosen,
                    (a, b) -> time[a] != time[b] ? Double.compare(time[a], time[b]) : Long.compare(id(a), id(b)));
        }
        Columns columns = Columns.withRoom(chosen.length, hasHeight, work);
        for (int fix : chosen) {
            columns.add(id(fix), time[fix], x.getDouble(fix), y.getDouble(fix), z.getDouble(fix));
        }
        return columns.finished();
    }
}

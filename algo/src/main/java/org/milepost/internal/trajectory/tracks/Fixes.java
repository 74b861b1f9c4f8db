package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Raw observations in any order, a column per field. Geographic positions are already in {@link org.milepost.internal.geometry.Earth} coordinates. */
public final class Fixes {
    private static final int BYTES_PER_FIX = 36;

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

    /** Replaces entities and times, for readers that can number them only after the last fix. */
    public void renumber(int[] entityToEntity, IntToDoubleFunction fixToTime) {
        for (int fix = 0; fix < size(); fix++) {
            entities.set(fix, entityToEntity[entities.getInt(fix)]);
            times.set(fix, fixToTime.applyAsDouble(fix) + 0.0);
        }
    }

    public int size() {
        return entities.size();
    }

    int comparePositions(int first, int second) {
        int order = Double.compare(x.getDouble(first), x.getDouble(second));
        order = order != 0 ? order : Double.compare(y.getDouble(first), y.getDouble(second));
        return order != 0 ? order : Double.compare(z.getDouble(first), z.getDouble(second));
    }
}

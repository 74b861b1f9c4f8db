package org.milepost.internal.trajectory.reeb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** The component label of each life over time. Two lives are together exactly when their labels are equal. Immutable. */
public final class LabelHistory {
    /** The label of a life that has not begun, or has ended. */
    public static final int ABSENT = -1;

    private final int[] lifeToFirstChange;
    private final int[] changeToMoment;
    private final int[] changeToLabel;

    private LabelHistory(Builder builder, int lifeCount) {
        int[] order =
                Buckets.sort(IntStream.range(0, builder.lives.size()).toArray(), lifeCount, builder.lives::getInt);
        lifeToFirstChange = Buckets.starts(lifeCount, order.length, builder.lives::getInt);
        changeToMoment = Arrays.stream(order).map(builder.moments::getInt).toArray();
        changeToLabel = Arrays.stream(order).map(builder.labels::getInt).toArray();
    }

    public int label(int life, int moment) {
        int found = Arrays.binarySearch(changeToMoment, lifeToFirstChange[life], lifeToFirstChange[life + 1], moment);
        int change = found >= 0 ? found : -found - 2;
        return change < lifeToFirstChange[life] ? ABSENT : changeToLabel[change];
    }

    public long sizeInBytes() {
        return Bytes.of(lifeToFirstChange, changeToMoment, changeToLabel);
    }

    /** Takes changes in order of time. Of several to one life at one moment, the last counts. */
    public static final class Builder {
        private final Growth growth;
        private final IntArrayList lives = new IntArrayList();
        private final IntArrayList moments = new IntArrayList();
        private final IntArrayList labels = new IntArrayList();
        private final int[] lifeToLastChange;

        public Builder(int lifeCount, Work work) {
            growth = new Growth(work, 20, "the history of the components");
            lifeToLastChange = new int[lifeCount];
            Arrays.fill(lifeToLastChange, -1);
        }

        public void set(int life, int moment, int label) {
            int last = lifeToLastChange[life];
            if (last >= 0 && moments.getInt(last) == moment) {
                labels.set(last, label);
                return;
            }
            growth.ensure(lives.size() + 1L);
            lifeToLastChange[life] = lives.size();
            lives.add(life);
            moments.add(moment);
            labels.add(label);
        }

        public LabelHistory build() {
            return new LabelHistory(this, lifeToLastChange.length);
        }
    }
}

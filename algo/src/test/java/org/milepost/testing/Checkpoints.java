package org.milepost.testing;

import java.util.function.Consumer;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** Counts checks for cancellation, a measure of work that does not depend on the machine. */
public final class Checkpoints {
    private Checkpoints() {}

    /** Runs the job on one thread. */
    public static long during(Consumer<Work> job) {
        long[] count = {0};
        try (Work work = new Work(new MemoryBudget(Long.MAX_VALUE), 1, () -> count[0]++)) {
            job.accept(work);
        }
        return count[0];
    }
}

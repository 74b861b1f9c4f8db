package org.milepost.tools.benchmark.large;

import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Quantity;

/** The most heap that a call holds, garbage aside. */
final class LiveHeap {
    private static final int SAMPLES = 40;

    private LiveHeap() {}

    /**
     * Runs the call once to count its checkpoints, then again, collecting garbage at evenly spaced ones.
     *
     * @param isRight makes the call, and tells whether its answer is the expected one
     */
    static Quantity peak(Predicate<Work> isRight) {
        AtomicLong checkpoints = new AtomicLong();
        run(isRight, checkpoints::incrementAndGet);
        long spacing = checkpoints.get() / SAMPLES + 1;
        long base = now();
        AtomicLong peak = new AtomicLong();
        run(isRight, () -> {
            if (checkpoints.incrementAndGet() % spacing == 0) {
                peak.accumulateAndGet(now() - base, Math::max);
            }
        });
        return Quantity.bytes((double) peak.get());
    }

    private static void run(Predicate<Work> isRight, Runnable atCheckpoint) {
        try (Work work = new Work(new MemoryBudget(1L << 32), 1, atCheckpoint)) {
            if (!isRight.test(work)) {
                throw new IllegalStateException("A call on disk gave a wrong answer.");
            }
        }
    }

    private static long now() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

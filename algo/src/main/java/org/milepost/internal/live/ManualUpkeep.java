package org.milepost.internal.live;

import org.milepost.internal.work.Chore;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** Runs nothing in the background, for a caller that says itself when an oracle catches up or is built again. */
public record ManualUpkeep(MemoryBudget budget) implements Upkeep {
    private static final Chore NEVER = new Chore() {
        @Override
        public void runWithin(long nanos) {}

        @Override
        public void cancel() {}
    };

    @Override
    public Chore repairs(Runnable body) {
        return NEVER;
    }

    @Override
    public Chore builds(Runnable body) {
        return NEVER;
    }

    @Override
    public Work newBuild(Runnable check, boolean background) {
        return new Work(budget, Runtime.getRuntime().availableProcessors(), check);
    }

    @Override
    public void reordered() {}
}

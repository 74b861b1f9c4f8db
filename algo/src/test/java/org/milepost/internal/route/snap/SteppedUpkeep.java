package org.milepost.internal.route.snap;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** Runs the chores that were asked for when a test says so. */
final class SteppedUpkeep implements Upkeep {
    private final MemoryBudget budget = new MemoryBudget(1L << 32);
    private final Set<Runnable> due = new LinkedHashSet<>();

    /** Returns how many ran. */
    int step() {
        List<Runnable> bodies = List.copyOf(due);
        due.clear();
        bodies.forEach(Runnable::run);
        return bodies.size();
    }

    @Override
    public Chore repairs(Runnable body) {
        return builds(body);
    }

    @Override
    public Chore builds(Runnable body) {
        return new Chore() {
            @Override
            public void runWithin(long nanos) {
                due.add(body);
            }

            @Override
            public void cancel() {
                due.remove(body);
            }
        };
    }

    @Override
    public MemoryBudget budget() {
        return budget;
    }

    @Override
    public Work newBuild(Runnable check, boolean background) {
        return new Work(budget, 1, check);
    }

    @Override
    public void reordered() {}
}

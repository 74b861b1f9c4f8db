package org.milepost.internal.plugin.catalog;

import java.util.function.Consumer;
import org.milepost.internal.work.Lane;
import org.milepost.internal.work.MemoryBudget;

/**
 * What the catalogs of one server share: the memory budget, and two background threads. Repairs have their own, so that no
 * build delays them.
 */
public record Machine(MemoryBudget budget, Lane repairs, Lane builds) {
    public Machine(MemoryBudget budget, Consumer<Throwable> onFailure) {
        this(budget, new Lane("milepost-repairs", onFailure), new Lane("milepost-builds", onFailure));
    }

    /** Waits until the background work for what has been dropped has ended. */
    void awaitCancelled() {
        repairs.awaitCancelled();
        builds.awaitCancelled();
    }
}

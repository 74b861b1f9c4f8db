package org.milepost.internal.disk.store;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/**
 * What queries have derived from a graph on disk, kept for later ones. Whoever holds this holds those files and the
 * graph's own. Thread-safe.
 */
public final class Derivatives extends Resource {
    /** Immutable, and in a file of its own. */
    public interface Derivative {
        ScratchFile file();

        long fileBytes();

        /** On the heap. */
        long sizeInBytes();
    }

    private record Kept(Derivative derivative, MemoryBudget chargedTo) {}

    private final ScratchFile graphFile;
    private final Map<Object, Lock> making = new ConcurrentHashMap<>();
    private final Map<Object, Kept> kept = new ConcurrentHashMap<>();

    /** At first it is held by the job that builds the graph. */
    Derivatives(ScratchFile graphFile, Work work) {
        this.graphFile = graphFile;
        graphFile.retain();
        work.onClose(this::release);
    }

    /**
     * Returns what is kept under the key, which stays readable until the job ends. The first job to ask makes it while
     * the others wait. If that fails nothing is kept, its file goes with the job, and the next job tries for itself.
     */
    public <T extends Derivative> T obtain(Object key, Class<T> type, Work work, Supplier<T> maker) {
        retain();
        work.onClose(this::release);
        Lock lock = making.computeIfAbsent(key, unused -> new ReentrantLock());
        Threads.lock(lock, work::checkpoint);
        try {
            Kept found = kept.get(key);
            if (found != null) {
                return type.cast(found.derivative);
            }
            T made = maker.get();
            made.file().retain();
            work.budget().charge(made.sizeInBytes());
            kept.put(key, new Kept(made, work.budget()));
            return made;
        } finally {
            lock.unlock();
        }
    }

    /** On the heap. These bytes are charged to the budget here. */
    public long sizeInBytes() {
        return kept.values().stream()
                .mapToLong(each -> each.derivative.sizeInBytes())
                .sum();
    }

    public long fileBytes() {
        return kept.values().stream()
                .mapToLong(each -> each.derivative.fileBytes())
                .sum();
    }

    @Override
    protected void dispose() {
        for (Kept each : kept.values()) {
            each.chargedTo.release(each.derivative.sizeInBytes());
            each.derivative.file().release();
        }
        kept.clear();
        graphFile.release();
    }
}

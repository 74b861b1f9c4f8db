package org.milepost.internal.plugin.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** The builds and refreshes that are running. Each runs on the thread of the query that needs it. */
final class Jobs {
    private final MemoryBudget budget;
    private final Path directory;
    private final List<Job> running = new CopyOnWriteArrayList<>();

    private final class Job {
        final Entry entry;
        final Work work;
        final long startedAt = System.nanoTime();
        volatile boolean cancelled;

        Job(Entry entry, Client client) {
            this.entry = entry;
            work = new Work(
                    budget,
                    entry.recipe.concurrency(),
                    () -> {
                        client.checkNotTerminated();
                        if (cancelled) {
                            throw dropped(entry.name);
                        }
                    },
                    directory);
        }
    }

    Jobs(MemoryBudget budget, Path directory) {
        this.directory = directory;
        this.budget = budget;
    }

    static MilepostException dropped(String name) {
        return new MilepostException("The entry " + Text.quote(name)
                + ", or what it is built on, was dropped while it was being built. Create it again if you need it.");
    }

    /** The job's memory stays reserved until {@code body} returns, by when its result must be accounted for. */
    <T> T run(Entry entry, Client client, Function<Work, T> body) {
        Job job = new Job(entry, client);
        running.add(job);
        try (Work work = job.work) {
            return body.apply(work);
        } finally {
            running.remove(job);
        }
    }

    /** The entries being built, which may not be in the catalog yet. */
    Stream<Entry> entries() {
        return running.stream().map(job -> job.entry);
    }

    void cancel(Predicate<Entry> which) {
        running.stream().filter(job -> which.test(job.entry)).forEach(job -> job.cancelled = true);
    }

    List<ProgressRow> progress(Client client) {
        return running.stream()
                .filter(job -> job.entry.isVisibleTo(client))
                .map(job -> {
                    Work.Progress progress = job.work.progress();
                    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - job.startedAt);
                    return new ProgressRow(job.entry.name, progress.phase(), progress.percent(), millis);
                })
                .toList();
    }
}

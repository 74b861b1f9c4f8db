package org.milepost.internal.plugin.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** The builds and reads that are running, for a query or in the background. */
final class Jobs {
    private final Machine machine;
    private final Registry registry;
    private final Path directory;
    private final List<Job> running = new CopyOnWriteArrayList<>();

    private final class Job {
        final Entry entry;
        final boolean holdsUpQueries;
        final Work work;
        final long startedAt = System.nanoTime();
        volatile boolean cancelled;

        /** It is listed until its work is closed. */
        Job(Entry entry, int concurrency, boolean holdsUpQueries, Runnable check) {
            this.entry = entry;
            this.holdsUpQueries = holdsUpQueries;
            work = new Work(
                    machine.budget(),
                    concurrency,
                    () -> {
                        check.run();
                        if (cancelled) {
                            throw dropped(entry.name);
                        }
                    },
                    directory);
            work.onClose(() -> running.remove(this));
            running.add(this);
        }
    }

    Jobs(Machine machine, Registry registry, Path directory) {
        this.machine = machine;
        this.registry = registry;
        this.directory = directory;
    }

    private static MilepostException dropped(String name) {
        return new MilepostException("The entry " + Text.quote(name)
                + ", or what it is built on, was dropped while it was being built. Create it again if you need it.");
    }

    /** The job's memory stays reserved until {@code body} returns, by when its result must be accounted for. */
    <T> T run(Entry entry, Client client, Function<Work, T> body) {
        try (Work work = new Job(entry, entry.recipe.concurrency(), true, client::checkNotTerminated).work) {
            return body.apply(work);
        }
    }

    /** For the live content of an entry. */
    Upkeep upkeepOf(Entry entry) {
        return new Upkeep() {
            @Override
            public Chore repairs(Runnable body) {
                return machine.repairs().newChore(body);
            }

            @Override
            public Chore builds(Runnable body) {
                return machine.builds().newChore(body);
            }

            @Override
            public MemoryBudget budget() {
                return machine.budget();
            }

            @Override
            public Work newBuild(Runnable check, boolean background) {
                // Repairs take a thread as well, but only in place of queries that would wait for them.
                int spareCores = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
                int wanted = entry.recipe.concurrency();
                return new Job(
                                registry.successorOf(entry).orElse(entry),
                                background ? Math.min(wanted, spareCores) : wanted,
                                false,
                                check)
                        .work;
            }

            @Override
            public void reordered() {
                registry.successorOf(entry).ifPresent(registry::saveAgain);
            }
        };
    }

    /** The entries that cannot answer until a job ends. They may not be in the catalog yet. */
    Stream<Entry> entries() {
        return running.stream().filter(job -> job.holdsUpQueries).map(job -> job.entry);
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

package org.milepost.internal.plugin.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Spelling;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** The entries of one database. Lookups take no lock; a change swaps the whole map, so it is atomic. */
public final class Catalog {
    private final MemoryBudget budget;
    private volatile Map<String, Entry> entries = Map.of();

    public Catalog(MemoryBudget budget) {
        this.budget = budget;
    }

    public MemoryBudget budget() {
        return budget;
    }

    /** The content of an entry. If it is not of this type, {@code expected} completes "This call needs ...". */
    public <T> T content(String name, Class<T> type, String expected, Client client) {
        Entry entry = find(name);
        if (!type.isInstance(entry.content())) {
            throw new MilepostException(Text.quote(name) + " is "
                    + entry.recipe().kind().withArticle() + ". This call needs " + expected + ".");
        }
        return type.cast(entry.content());
    }

    public List<EntryRow> list(@Nullable String name, Client client) {
        return (name == null ? entries.values().stream() : Stream.of(find(name)))
                .sorted(Comparator.comparing(Entry::name))
                .map(Entry::row)
                .toList();
    }

    /** Replacing a projection rebuilds what is built on it. Nothing changes unless all of that succeeds. */
    public synchronized EntryRow create(String name, Recipe recipe, boolean replace, Client client) {
        if (entries.containsKey(name) && !replace) {
            throw new MilepostException("An entry named " + Text.quote(name)
                    + " already exists. Add replace: true, drop it first, or choose another name.");
        }
        if (entries.containsKey(name) && find(name).recipe().kind() != recipe.kind()) {
            throw new MilepostException(Text.quote(name) + " is "
                    + find(name).recipe().kind().withArticle() + ", so "
                    + recipe.kind().withArticle() + " cannot replace it. Drop it first, or choose another name.");
        }
        try (Work work = client.newWork(recipe.concurrency())) {
            Map<String, Entry> next = new HashMap<>(entries);
            Entry entry = make(name, recipe, next, client, work);
            next.put(name, entry);
            for (Entry dependent : dependents(name)) {
                next.put(dependent.name(), make(dependent.name(), dependent.recipe(), next, client, work));
            }
            publish(next);
            return entry.row();
        }
    }

    private Entry make(String name, Recipe recipe, Map<String, Entry> others, Client client, Work work) {
        long start = System.nanoTime();
        String builtOn = recipe.builtOn();
        Content content;
        if (builtOn == null) {
            content = client.readCommitted(transaction -> ((Projection) recipe.maker()).read(transaction, work));
        } else {
            Entry base = others.getOrDefault(builtOn, find(builtOn));
            if (base.recipe().kind() != recipe.kind().base()) {
                throw new MilepostException(
                        Text.quote(builtOn) + " is " + base.recipe().kind().withArticle() + ". This call needs "
                                + recipe.kind().base().withArticle() + ".");
            }
            content = ((Derivation) recipe.maker()).build(base.content(), work);
        }
        return new Entry(name, client.user(), recipe, content, (System.nanoTime() - start) / 1_000_000);
    }

    public synchronized List<EntryRow> drop(String name, boolean failIfMissing, Client client) {
        if (!failIfMissing && !entries.containsKey(name)) {
            return List.of();
        }
        List<Entry> dropped = new ArrayList<>(List.of(find(name)));
        dropped.addAll(dependents(name));
        Map<String, Entry> next = new HashMap<>(entries);
        dropped.forEach(entry -> next.remove(entry.name()));
        publish(next);
        return dropped.stream().map(Entry::row).toList();
    }

    public synchronized void close() {
        publish(Map.of());
    }

    private void publish(Map<String, Entry> next) {
        next.values().forEach(entry -> budget.charge(entry.content().sizeInBytes()));
        entries.values().forEach(entry -> budget.release(entry.content().sizeInBytes()));
        entries = next;
    }

    private List<Entry> dependents(String name) {
        return entries.values().stream()
                .filter(entry -> name.equals(entry.builtOn()))
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    private Entry find(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new MilepostException("There is no entry named " + Text.quote(name) + ". "
                    + Spelling.suggest(name, entries.keySet(), "entries"));
        }
        return entry;
    }
}

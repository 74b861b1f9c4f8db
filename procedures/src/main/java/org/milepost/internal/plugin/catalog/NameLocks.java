package org.milepost.internal.plugin.catalog;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Lets one creation of each name run at a time. A lock exists only while someone holds it or waits for it. */
final class NameLocks {
    private record Shared(ReentrantLock lock, int users) {}

    private final Map<String, Shared> locks = new ConcurrentHashMap<>();

    <T> T holding(String name, Client client, Supplier<T> body) {
        ReentrantLock lock = locks.merge(
                        name, new Shared(new ReentrantLock(), 1), (old, one) -> new Shared(old.lock, old.users + 1))
                .lock;
        try {
            Refresher.lock(lock, name, client);
            try {
                return body.get();
            } finally {
                lock.unlock();
            }
        } finally {
            locks.computeIfPresent(name, (key, old) -> old.users == 1 ? null : new Shared(old.lock, old.users - 1));
        }
    }
}

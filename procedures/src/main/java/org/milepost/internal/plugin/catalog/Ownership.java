package org.milepost.internal.plugin.catalog;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.internal.config.Spelling;
import org.milepost.internal.config.Text;

/** Keeps the entries with their owners as users are renamed and dropped, and hands them to others. Thread-safe. */
final class Ownership {
    private final Users users;
    private final Registry registry;
    private volatile Users.Listing known = new Users.Listing(Users.Listing.DISTURBED, Map.of());

    Ownership(Users users, Registry registry) {
        this.users = users;
        this.registry = registry;
    }

    /** Call before comparing a client with an owner. It takes no lock unless the system database has changed. */
    void audit(Client client) {
        if (!client.isUnrestricted() && users.generation() != known.generation()) {
            renew();
        }
    }

    private synchronized Users.Listing renew() {
        Users.Listing listing = users.list();
        while (listing.generation() == Users.Listing.DISTURBED) {
            LockSupport.parkNanos(1_000_000);
            listing = users.list();
        }
        for (Entry entry : registry.all().toList()) {
            registry.changeOwner(entry, entry.owner.accordingTo(listing));
        }
        known = listing;
        return listing;
    }

    Owner of(Client client) {
        return Owner.named(client.user(), known);
    }

    /** Also moves what the old owner built on it, and what would otherwise rest on a private entry. Returns all that moved. */
    synchronized List<Entry> transfer(Entry entry, String user, Client client) {
        Users.Listing listing = renew();
        Set<String> candidates = new TreeSet<>(listing.nameToId().keySet());
        // External users are not listed, but those who have been seen are known to exist.
        registry.all()
                .map(other -> other.owner)
                .filter(owner -> owner.id() == null)
                .forEach(owner -> candidates.add(owner.name()));
        candidates.add(client.user());
        candidates.remove("");
        if (!candidates.contains(user)) {
            throw new MilepostException(
                    "There is no user named " + Text.quote(user) + ". " + Spelling.suggest(user, candidates, "users"));
        }
        Owner owner = Owner.named(user, listing);
        if (entry.base != null && !Registry.mayBuild(entry.recipe.kind(), owner, entry.base)) {
            throw new MilepostException(Text.quote(entry.name) + " is built on " + Text.quote(entry.base.name)
                    + ", which is not shared. Transfer " + Text.quote(entry.base.name) + ", and this goes with it.");
        }
        List<Entry> moved = Stream.concat(
                        Stream.of(entry),
                        registry.dependentsOf(entry).stream()
                                .filter(dependent -> dependent.owner.isSameAs(entry.owner)))
                .toList();
        Version read = entry.version;
        if (entry.base == null && read != null && !owner.isSameAs(entry.owner)) {
            // It was read with the old owner's rights.
            read.freshness.doubt();
        }
        moved.forEach(each -> registry.changeOwner(each, owner));
        return moved;
    }
}

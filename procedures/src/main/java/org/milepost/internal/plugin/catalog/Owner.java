package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.Nullable;

/**
 * The user that an entry belongs to.
 *
 * @param name the present name, or the last known one; empty if authentication was off
 * @param id null for a user of an external provider, and until a saved name has been looked up
 * @param dropped whether there is no user with that id, so that the name may be someone else's
 */
record Owner(String name, @Nullable String id, boolean dropped) {
    static Owner named(String name, Users.Listing users) {
        return new Owner(name, users.nameToId().get(name), false);
    }

    boolean is(String user) {
        return !dropped && name.equals(user);
    }

    boolean isSameAs(Owner other) {
        return (id != null && other.id != null) ? id.equals(other.id) : name.equals(other.name);
    }

    /** The same user, as a newer listing has them. */
    Owner accordingTo(Users.Listing users) {
        if (id == null) {
            return named(name, users);
        }
        return users.nameToId().entrySet().stream()
                .filter(user -> user.getValue().equals(id))
                .map(user -> new Owner(user.getKey(), id, false))
                .findFirst()
                .orElse(new Owner(name, id, true));
    }
}

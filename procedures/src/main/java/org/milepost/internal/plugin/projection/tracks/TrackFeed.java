package org.milepost.internal.plugin.projection.tracks;

import org.milepost.internal.work.Account;
import org.milepost.internal.work.Resource;

/** The newest state of some tracks, which counts its own memory. One thread at a time may change it, and any may read it. */
final class TrackFeed extends Resource {
    private final Account account;
    private volatile TracksSnapshot current;

    TrackFeed(TracksSnapshot first) {
        current = first;
        account = new Account(first.budget());
        account.set(first.sizeInBytes());
    }

    TracksSnapshot current() {
        return current;
    }

    void publish(TracksSnapshot next) {
        account.set(next.sizeInBytes());
        current = next;
    }

    @Override
    protected void dispose() {
        account.close();
    }
}

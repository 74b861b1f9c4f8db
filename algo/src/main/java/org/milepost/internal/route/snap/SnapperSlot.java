package org.milepost.internal.route.snap;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.live.Attachment;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.Upkeep;

/** Holds a live graph's snapper. Another placement gets another, so that a query under way keeps its coordinates. */
final class SnapperSlot implements Attachment {
    private final Upkeep upkeep;
    private volatile @Nullable Snapper snapper;
    private boolean closed;

    SnapperSlot(Upkeep upkeep) {
        this.upkeep = upkeep;
    }

    Snapper get(LiveGraph live, Placement placement, boolean hasTurns) {
        Snapper held = snapper;
        return held != null && held.serves(placement, hasTurns) ? held : renew(live, placement, hasTurns);
    }

    private synchronized Snapper renew(LiveGraph live, Placement placement, boolean hasTurns) {
        Snapper held = snapper;
        if (held != null) {
            if (held.serves(placement, hasTurns)) {
                return held;
            }
            held.close();
        }
        Snapper made = new Snapper(live, placement, hasTurns, upkeep);
        if (closed) {
            made.close();
        }
        snapper = made;
        return made;
    }

    @Override
    public void changing(KeyedGraph before, long revision, @Nullable Edit edit) {
        Snapper held = snapper;
        if (held != null) {
            held.changing(before, revision, edit);
        }
    }

    @Override
    public long sizeInBytes() {
        Snapper held = snapper;
        return held == null ? 0 : held.sizeInBytes();
    }

    @Override
    public synchronized void close() {
        closed = true;
        Snapper held = snapper;
        if (held != null) {
            held.close();
        }
    }
}

package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.work.Work;

/** Makes content from that of a projection. */
public non-sealed interface Derivation extends Maker {
    /**
     * What a build is given besides its base.
     *
     * @param nonce a random number that stays with the entry for life
     * @param blueprint from an earlier build, whose graph may have been another
     * @param mayDefer whether a query is waiting, so that the build should go on in the background if it can
     */
    record Setting(long nonce, @Nullable Blueprint blueprint, Upkeep upkeep, boolean mayDefer) {}

    Content build(Content base, Setting setting, Work work);

    /** The same content on a later read of its projection; null if it must be built again. It returns at once. */
    @Nullable
    Content rebase(Content content, Content base);
}

package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.work.Work;

/** Makes content from that of a projection. */
public non-sealed interface Derivation extends Maker {
    /**
     * Builds the content.
     *
     * @param nonce a random number that stays with the entry for life
     * @param blueprint from an earlier build, whose graph may have been another
     */
    Content build(Content base, long nonce, @Nullable Blueprint blueprint, Work work);

    /** The same content on another read of the same data. */
    Content rebase(Content content, Content base);
}

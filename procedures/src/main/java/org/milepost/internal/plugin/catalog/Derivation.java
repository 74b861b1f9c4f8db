package org.milepost.internal.plugin.catalog;

import org.milepost.internal.work.Work;

/** Makes content from that of a projection. */
public non-sealed interface Derivation extends Maker {
    Content build(Content base, Work work);
}

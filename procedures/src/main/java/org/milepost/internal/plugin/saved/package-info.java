/**
 * Entries on disk: one small file each, holding the call that made the entry and, for an oracle, its node order. The
 * data itself is never saved; it is read again on first use, so a saved entry cannot disagree with the database.
 * docs/saved-files.md describes the format.
 */
@NullMarked
package org.milepost.internal.plugin.saved;

import org.jspecify.annotations.NullMarked;

/**
 * From the store to compact arrays. A recipe parses a call's arguments and reads the database; a snapshot holds the
 * result and translates between real nodes and dense indexes.
 */
@NullMarked
package org.milepost.internal.plugin.projection;

import org.jspecify.annotations.NullMarked;

/**
 * Knows whether what was read from the database is still true. A {@link org.milepost.internal.plugin.freshness.Watch}
 * says which commits matter, a {@link org.milepost.internal.plugin.freshness.Freshness} records what has happened
 * since one read, and the {@link org.milepost.internal.plugin.freshness.CommitMonitor} connects both to the commits.
 */
@NullMarked
package org.milepost.internal.plugin.freshness;

import org.jspecify.annotations.NullMarked;

/**
 * Knows whether what was read from the database is still true, and what has changed. A {@link
 * org.milepost.internal.plugin.freshness.Watch} says which changes matter, a {@link
 * org.milepost.internal.plugin.freshness.Freshness} collects those since one read, and the {@link
 * org.milepost.internal.plugin.freshness.CommitMonitor} hands them over in the order of their commits.
 */
@NullMarked
package org.milepost.internal.plugin.freshness;

import org.jspecify.annotations.NullMarked;

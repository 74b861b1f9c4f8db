/**
 * Numeric store ids, and the errors for entities that are not where a snapshot expects them.
 */
@NullMarked
package org.milepost.internal.plugin.store;

import org.jspecify.annotations.NullMarked;

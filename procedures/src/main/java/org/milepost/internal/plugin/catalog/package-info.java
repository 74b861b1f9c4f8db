/**
 * The named entries of one database. The catalog knows how to name, replace and drop an entry, and nothing of what is
 * in it: a {@link org.milepost.internal.plugin.catalog.Recipe} says how to make the {@link
 * org.milepost.internal.plugin.catalog.Content}.
 */
@NullMarked
package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.NullMarked;

/**
 * The named entries of one database: who may use them, whether they are current, what they cost and how they outlive a
 * restart. The catalog knows nothing of what is in an entry. A {@link org.milepost.internal.plugin.catalog.Recipe}
 * says how to make the {@link org.milepost.internal.plugin.catalog.Content}, so every kind and method inherits these
 * rules.
 */
@NullMarked
package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.NullMarked;

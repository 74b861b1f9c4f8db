/**
 * The oracles as users choose them. Each method is one {@link org.milepost.internal.oracle.OracleMethod}, registered
 * in {@link org.milepost.internal.oracle.Oracles}, that estimates and builds an {@link
 * org.milepost.internal.oracle.Oracle} from the structures of the other packages.
 */
@NullMarked
package org.milepost.internal.oracle;

import org.jspecify.annotations.NullMarked;

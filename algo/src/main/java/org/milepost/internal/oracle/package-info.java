/**
 * What every oracle method has in common. An {@link org.milepost.internal.oracle.Oracle} is an index on one graph, and
 * the other interfaces here say what it can do besides: measure distances, hand out labels, be repaired. Each method
 * has a subpackage with its structure and one {@link org.milepost.internal.oracle.OracleMethod}, and {@code select}
 * lists them and chooses among them.
 */
@NullMarked
package org.milepost.internal.oracle;

import org.jspecify.annotations.NullMarked;

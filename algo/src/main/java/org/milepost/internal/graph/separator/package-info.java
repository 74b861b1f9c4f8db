/**
 * Nested dissection orders. Trees and chains are peeled off, and what remains is cut again and again along small,
 * balanced vertex separators found by maximum flow. The order depends on topology alone and needs no coordinates.
 */
@NullMarked
package org.milepost.internal.graph.separator;

import org.jspecify.annotations.NullMarked;

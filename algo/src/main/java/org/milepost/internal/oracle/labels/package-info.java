/**
 * Separator labels, a hub labelling in which a node's hubs are its ancestors in the elimination tree. Hubs need no
 * names, since their depth tells them, and a query is one scan of the prefix that two labels share.
 * {@code SeparatorLabels} gives the idea and the cost; the other classes lay the labels out, fill them and repair them.
 */
@NullMarked
package org.milepost.internal.oracle.labels;

import org.jspecify.annotations.NullMarked;

/** Blocks, the budget that lends them, and what is made of them: runs of records, their sort, queues, and the graph. */
@NullMarked
package org.milepost.internal.disk.store;

import org.jspecify.annotations.NullMarked;

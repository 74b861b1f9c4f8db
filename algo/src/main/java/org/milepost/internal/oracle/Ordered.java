package org.milepost.internal.oracle;

import org.milepost.internal.oracle.order.Blueprint;

/** An oracle that rests on an order of the nodes, which is worth saving and reusing. */
public interface Ordered extends Oracle {
    Blueprint blueprint();
}

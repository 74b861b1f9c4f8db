/** One sweep over the contacts, which yields the Reeb graph and every maximal group, and the queries on the result. */
@NullMarked
package org.milepost.internal.trajectory.groups;

import org.jspecify.annotations.NullMarked;

/** Linked lists in external memory, and the tours of trees that they order. No pointer is ever followed on disk. */
@NullMarked
package org.milepost.internal.disk.lists;

import org.jspecify.annotations.NullMarked;

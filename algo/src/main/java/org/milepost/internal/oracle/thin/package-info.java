/**
 * Exact distances from a tree of separators, with no labels. Each region keeps only a table between the nodes around
 * it, and a query computes the two labels that it needs by pushing distances through those tables.
 */
@NullMarked
package org.milepost.internal.oracle.thin;

import org.jspecify.annotations.NullMarked;

/**
 * What keeping entries current costs the database's writers.
 */
@NullMarked
package org.milepost.it.benchmark.catalog;

import org.jspecify.annotations.NullMarked;

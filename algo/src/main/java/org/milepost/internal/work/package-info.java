/**
 * How an algorithm behaves as a guest in someone's database. Every long loop takes a {@link
 * org.milepost.internal.work.Work}, through which it is cancelled, reports progress, asks before it allocates and runs
 * in parallel.
 */
@NullMarked
package org.milepost.internal.work;

import org.jspecify.annotations.NullMarked;

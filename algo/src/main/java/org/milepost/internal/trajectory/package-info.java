/**
 * The trajectory grouping structure of Buchin, Buchin, van Kreveld, Speckmann and Staals. Entities move in straight
 * lines between fixes. Two are in contact while they are near, and together while a chain of contacts joins them. The
 * stages are subpackages, each resting on those before it: {@code tracks}, {@code contacts}, {@code reeb}, {@code
 * groups}.
 */
@NullMarked
package org.milepost.internal.trajectory;

import org.jspecify.annotations.NullMarked;

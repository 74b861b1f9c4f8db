/**
 * The trajectory grouping structure of Buchin, Buchin, van Kreveld, Speckmann and Staals. Entities move in straight
 * lines between fixes. Two are in contact while they are near, and together while a chain of contacts joins them.
 * Contacts are solved exactly, in continuous time; one sweep over them yields the Reeb graph of merges and splits, and
 * every maximal group.
 */
@NullMarked
package org.milepost.internal.trajectory;

import org.jspecify.annotations.NullMarked;

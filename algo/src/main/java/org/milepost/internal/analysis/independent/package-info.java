/**
 * Maximal independent sets: no two members are neighbours, and every other node has a member beside it. Such a set need
 * not be a largest one. Coins are hashes of seed, round and node, so threads cannot change the result.
 */
@NullMarked
package org.milepost.internal.analysis.independent;

import org.jspecify.annotations.NullMarked;

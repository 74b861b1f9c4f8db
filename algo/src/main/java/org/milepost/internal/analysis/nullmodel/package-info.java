/**
 * Random simple connected graphs with given degrees, after Viger and Latapy: realise the degrees, connect the result, then
 * swap the ends of edges many times. The sample is uniform in the limit; that some swaps for each edge suffice is an
 * empirical finding.
 */
@NullMarked
package org.milepost.internal.analysis.nullmodel;

import org.jspecify.annotations.NullMarked;

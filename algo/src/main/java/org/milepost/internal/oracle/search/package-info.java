/** The methods that store nothing, or only positions or strong components, and answer each question by a search. */
@NullMarked
package org.milepost.internal.oracle.search;

import org.jspecify.annotations.NullMarked;

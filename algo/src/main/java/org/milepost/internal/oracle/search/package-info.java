/** The methods that store nothing, or only the strong components, and answer each question by a search. */
@NullMarked
package org.milepost.internal.oracle.search;

import org.jspecify.annotations.NullMarked;

/**
 * The calls that create an entry, each with its arguments, its keys and the class that makes its content.
 */
@NullMarked
package org.milepost.internal.plugin.recipe;

import org.jspecify.annotations.NullMarked;

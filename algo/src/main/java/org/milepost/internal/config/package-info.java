/**
 * Reads what users type: config maps, and names that may be mistyped. Every error quotes the value and suggests the
 * nearest valid one.
 */
@NullMarked
package org.milepost.internal.config;

import org.jspecify.annotations.NullMarked;

/**
 * From the store to compact arrays. This package holds what every projection needs to read the database; the packages
 * below it project graphs and tracks.
 */
@NullMarked
package org.milepost.internal.plugin.projection;

import org.jspecify.annotations.NullMarked;

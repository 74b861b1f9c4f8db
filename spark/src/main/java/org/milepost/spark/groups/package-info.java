/** Contacts, groups and companions from a DataFrame of fixes. Start at {@link org.milepost.spark.groups.SparkGrouping}. */
@NullMarked
package org.milepost.spark.groups;

import org.jspecify.annotations.NullMarked;

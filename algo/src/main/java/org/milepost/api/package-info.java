/**
 * Milepost for Java programs, with no Neo4j. These classes keep working in every later release.
 */
@NullMarked
package org.milepost.api;

import org.jspecify.annotations.NullMarked;

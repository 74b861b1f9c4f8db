/**
 * The periods during which two lives are within a given distance. They are solved exactly, in continuous time, and only
 * for the pairs that a grid finds to be near.
 */
@NullMarked
package org.milepost.internal.trajectory.contacts;

import org.jspecify.annotations.NullMarked;

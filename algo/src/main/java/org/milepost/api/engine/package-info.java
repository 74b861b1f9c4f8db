/**
 * What Milepost needs of an engine that spreads work over many machines.
 */
@NullMarked
package org.milepost.api.engine;

import org.jspecify.annotations.NullMarked;

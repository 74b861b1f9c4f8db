package org.milepost.api;

import java.io.Serializable;

/**
 * Two entities that were within the distance throughout a closed period.
 *
 * @param <E> the entities
 * @param a the lesser
 * @param b the greater
 * @param start its first moment
 * @param end its last moment
 */
public record Contact<E>(E a, E b, Time start, Time end) implements Serializable {}

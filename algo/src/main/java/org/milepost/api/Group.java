package org.milepost.api;

import java.io.Serializable;
import java.util.List;

/**
 * Entities that chains of contacts held together throughout a closed period, where neither they nor the period can grow.
 *
 * @param <E> the entities
 * @param members in ascending order
 * @param start its first moment
 * @param end its last moment
 */
public record Group<E>(List<E> members, Time start, Time end) implements Serializable {}

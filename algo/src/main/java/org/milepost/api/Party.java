package org.milepost.api;

import java.io.Serializable;
import java.util.List;

/**
 * Entities that travel together. Each is in at most one party.
 *
 * @param <E> the entities
 * @param members in ascending order
 * @param start the first contact of two companions; for one alone, its first fix
 * @param end likewise the last
 * @param share the greatest {@code minShare} that holds them together; 1 for one alone
 */
public record Party<E>(List<E> members, Time start, Time end, double share) implements Serializable {}

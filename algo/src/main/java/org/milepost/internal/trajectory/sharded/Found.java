package org.milepost.internal.trajectory.sharded;

import java.util.List;

/**
 * A contact, a group or a party, with its times in ticks.
 *
 * @param members as the user gave them, in the plugin's order
 * @param share that of a party, and otherwise 1
 */
public record Found(List<Object> members, double start, double end, double share) {}

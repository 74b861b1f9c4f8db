package org.milepost.api;

import java.util.List;

/**
 * One answer to a {@link RouteQuery}.
 *
 * @param distance the sum of its edges' weights
 * @param nodes the nodes that it passes, both ends included
 * @param edges the numbers of the edges between them, which tell parallel edges apart
 */
public record Route(double distance, List<Integer> nodes, List<Integer> edges) {}

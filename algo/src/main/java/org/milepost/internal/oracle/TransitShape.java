package org.milepost.internal.oracle;

/**
 * What the transit oracle should build.
 *
 * @param additiveError above zero, the lowest level consists of farthest-vertex centres
 * @param radius in hops, of the lowest exact level; zero to have it chosen. Each level above doubles it.
 */
public record TransitShape(int levels, double additiveError, int radius) {}

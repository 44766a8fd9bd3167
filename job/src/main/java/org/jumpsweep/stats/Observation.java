package org.jumpsweep.stats;

/**
 * A measured y at a known x.
 *
 * @param x the place
 * @param y the measurement
 * @param error its standard error, 0 if it is exact
 */
public record Observation(double x, double y, double error) {}

package org.jumpsweep.stats;

/**
 * A measured y at a known x.
 *
 * @param x the place
 * @param y the measurement
 * @param error its standard error, 0 if it is exact
 */
public record Observation(double x, double y, double error) {
  /** The value, with the standard error that its interval implies. */
  public static Observation of(double x, Interval y) {
    return new Observation(x, y.value(), y.standardError());
  }
}

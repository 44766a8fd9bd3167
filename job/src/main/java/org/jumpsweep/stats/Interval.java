package org.jumpsweep.stats;

import java.io.Serializable;

/**
 * A value with its 95 % interval. An end that the data do not bound is infinite.
 *
 * @param value the estimate
 * @param lo the lower end
 * @param hi the upper end
 */
public record Interval(double value, double lo, double hi) implements Serializable {
  /** The standard normal's 97.5 % quantile. */
  public static final double Z = 1.959963984540054;

  private static final double ROUNDING = 1e-9;

  /** The interval that reaches equally far to both sides. */
  public static Interval around(double value, double halfWidth) {
    return new Interval(value, value - halfWidth, value + halfWidth);
  }

  /** Wilson's interval for a chance, from at least one trial. */
  public static Interval ofProportion(double successes, double trials) {
    double share = successes / trials;
    double prior = Z * Z / trials;
    double centre = (share + prior / 2) / (1 + prior);
    double half = Math.sqrt(prior * (share * (1 - share) + prior / 4)) / (1 + prior);
    return new Interval(share, Math.max(0, centre - half), Math.min(1, centre + half));
  }

  public boolean isBounded() {
    return Double.isFinite(lo) && Double.isFinite(hi);
  }

  public boolean contains(double x) {
    return lo <= x && x <= hi;
  }

  /** The standard error of a normal estimate whose interval is as wide as this one. */
  public double standardError() {
    return (hi - lo) / (2 * Z);
  }

  public Interval plus(double shift) {
    return new Interval(value + shift, lo + shift, hi + shift);
  }

  /** This interval scaled by a factor other than 0. */
  public Interval times(double factor) {
    return factor > 0
        ? new Interval(value * factor, lo * factor, hi * factor)
        : new Interval(value * factor, hi * factor, lo * factor);
  }

  /** The difference from an independent estimate; each end combines the two errors that move it. */
  public Interval minus(Interval other) {
    double difference = value - other.value;
    return new Interval(
        difference,
        difference - StrictMath.hypot(value - lo, other.hi - other.value),
        difference + StrictMath.hypot(hi - value, other.value - other.lo));
  }

  /** Whether its {@linkplain #minus difference} from the other lies above 0, beyond rounding. */
  public boolean isAbove(Interval other) {
    // An infinite value has no difference, but passes the first test.
    return lo > other.hi + ROUNDING || (lo > other.value && minus(other).lo > ROUNDING);
  }

  /** Half its width, as a share of the value. */
  public double precision() {
    return (hi - lo) / 2 / value;
  }

  /** The interval of which this one is log10. */
  public Interval pow10() {
    return new Interval(StrictMath.pow(10, value), StrictMath.pow(10, lo), StrictMath.pow(10, hi));
  }

  public Interval log10() {
    return new Interval(StrictMath.log10(value), StrictMath.log10(lo), StrictMath.log10(hi));
  }
}

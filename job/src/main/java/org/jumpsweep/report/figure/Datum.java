package org.jumpsweep.report.figure;

import org.jumpsweep.stats.Interval;

/**
 * A point of a figure. On a logarithmic axis, coordinates are the log10 of the values, which may
 * well exceed a double. An end of the interval that is not finite is not drawn.
 */
public record Datum(double x, Interval y, Mark mark) {
  /** What kind of value a point is, the most certain first. Shapes are Lets-Plot's numbers. */
  public enum Mark {
    EXACT("exact", 5),
    MEASURED("measured", 16),
    ESTIMATE("estimate", 0),
    CENSORED("some runs unfinished", 1),
    LOWER_BOUND("lower bound only", 2),
    IN_DOUBT("in doubt, lower bound only", 17),
    UNCONVERGED("not converged", 4);

    final String legend;
    final int shape;

    Mark(String legend, int shape) {
      this.legend = legend;
      this.shape = shape;
    }

    /** Whether a line may pass through such a point. */
    public boolean isValue() {
      return compareTo(LOWER_BOUND) < 0;
    }
  }

  /** A point without an interval. */
  public static Datum at(double x, double y) {
    return at(x, Interval.around(y, Double.NaN));
  }

  public static Datum at(double x, Interval y) {
    return new Datum(x, y, Mark.MEASURED);
  }
}

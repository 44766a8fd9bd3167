package org.jumpsweep.report.figure;

import org.jumpsweep.stats.Interval;

/**
 * A point of a figure. On a logarithmic axis, coordinates are the log10 of the values, which may
 * well exceed a double. An end of the interval that is not finite is not drawn.
 */
public record Datum(double x, Interval y, Mark mark) {
  /** What kind of value a point is, the most certain first. */
  public enum Mark {
    EXACT("exact", Look.Glyph.DIAMOND),
    MEASURED("measured", Look.Glyph.DISC),
    ESTIMATE("estimate", Look.Glyph.SQUARE),
    CENSORED("some runs unfinished", Look.Glyph.CIRCLE),
    LOWER_BOUND("lower bound only", Look.Glyph.TRIANGLE),
    IN_DOUBT("in doubt, lower bound only", Look.Glyph.FULL_TRIANGLE),
    UNCONVERGED("not converged", Look.Glyph.CROSS);

    final String legend;
    final Look.Glyph glyph;

    Mark(String legend, Look.Glyph glyph) {
      this.legend = legend;
      this.glyph = glyph;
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

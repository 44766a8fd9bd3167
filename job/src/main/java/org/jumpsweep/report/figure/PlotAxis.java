package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * An axis of a figure. Coordinates on a logarithmic axis are log10 of the values.
 *
 * @param zero the coordinate at which a logarithmic axis shows the value 0; NaN if it does not
 */
public record PlotAxis(String label, Scale scale, double zero) {

  /** The share of a logarithmic axis that lies between 0 and the least other value. */
  private static final double BREAK = 0.2;

  /** How values map to coordinates. */
  enum Scale {
    /** For what is measured or fitted, where a tiny difference is rounding. */
    LINEAR,
    /** The same for a share, which lies from 0 to 1. */
    SHARE,
    /** Linear too, for values of which any difference counts. */
    EXACT,
    LOG
  }

  public static PlotAxis linear(String label) {
    return new PlotAxis(label, Scale.LINEAR, Double.NaN);
  }

  public static PlotAxis share(String label) {
    return new PlotAxis(label, Scale.SHARE, Double.NaN);
  }

  public static PlotAxis exact(String label) {
    return new PlotAxis(label, Scale.EXACT, Double.NaN);
  }

  public static PlotAxis log(String label) {
    return new PlotAxis(label, Scale.LOG, Double.NaN);
  }

  /**
   * For a parameter's values, which ascend. It is logarithmic if they span many doublings, and with
   * 0 among them only if that also spreads them more evenly.
   */
  public static PlotAxis of(String label, double[] values) {
    double[] logs =
        Arrays.stream(values).filter(value -> value > 0).map(StrictMath::log10).toArray();
    double span = logs.length == 0 ? 0 : logs[logs.length - 1] - logs[0];
    if (values[0] < 0 || span <= StrictMath.log10(40)) {
      return exact(label);
    } else if (values[0] > 0) {
      return log(label);
    }
    PlotAxis log = new PlotAxis(label, Scale.LOG, logs[0] - span * BREAK / (1 - BREAK));
    return widestGap(Arrays.stream(values).map(log::place).toArray()) < widestGap(values)
        ? log
        : exact(label);
  }

  private static double widestGap(double[] places) {
    double widest = 0;
    for (int i = 1; i < places.length; i++) {
      widest = Math.max(widest, places[i] - places[i - 1]);
    }
    return widest / (places[places.length - 1] - places[0]);
  }

  public boolean isLog() {
    return scale == Scale.LOG;
  }

  /** The coordinate of a value. */
  public double place(double value) {
    return !isLog() ? value : value == 0 ? zero : StrictMath.log10(value);
  }

  /** The value at a coordinate. A logarithm gives only so many digits. */
  BigDecimal value(double place, int digits) {
    if (!isLog()) {
      return BigDecimal.valueOf(place);
    }
    return place == zero ? BigDecimal.ZERO : Formats.value(place, digits);
  }
}

package org.jumpsweep.analysis.fit;

import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Labelled;

/** Where the ratio of runtime to expression heads, over the sizes measured. It proves nothing. */
public enum Verdict implements Labelled {
  /** The ratio is level: the whole interval of its trend is near 0. */
  TRACKS,
  /** The ratio falls. */
  LOOSE,
  /** The ratio rises. */
  OUTGROWS,
  /** The cells cannot tell. */
  TOO_FEW_CELLS;

  /** A smaller trend changes the ratio by at most 26 % per decade of n, as lower-order terms do. */
  public static final double NEGLIGIBLE = 0.1;

  /** A ratio whose trend is within this changes by less than a factor 1.6 per decade of n. */
  public static final double LEVEL = 0.2;

  /** The verdict on the slope of log ratio against log n. */
  static Verdict of(Interval trend) {
    if (trend.hi() < 0 && trend.value() < -NEGLIGIBLE) {
      return LOOSE;
    }
    if (trend.lo() > 0 && trend.value() > NEGLIGIBLE) {
      return OUTGROWS;
    }
    return trend.lo() >= -LEVEL && trend.hi() <= LEVEL ? TRACKS : TOO_FEW_CELLS;
  }
}

package org.jumpsweep.analysis.fit;

import java.util.Locale;
import org.jumpsweep.stats.Interval;

/** Where the ratio of runtime to expression heads, over the sizes measured. It proves nothing. */
public enum Verdict {
  /** The ratio neither falls nor rises clearly. */
  TRACKS,
  /** The ratio falls. */
  LOOSE,
  /** The ratio rises. */
  OUTGROWS,
  /** The cells cannot tell. */
  TOO_FEW_CELLS;

  /** A smaller trend changes the ratio by at most 26 % per decade of n, as lower-order terms do. */
  public static final double NEGLIGIBLE = 0.1;

  /** An interval that admits a whole factor n is no evidence of tracking. */
  public static final double INCONCLUSIVE = 1;

  /** The verdict on the slope of log ratio against log n. */
  static Verdict of(Interval trend) {
    if (trend.hi() < 0 && trend.value() < -NEGLIGIBLE) {
      return LOOSE;
    }
    if (trend.lo() > 0 && trend.value() > NEGLIGIBLE) {
      return OUTGROWS;
    }
    return trend.lo() > -INCONCLUSIVE && trend.hi() < INCONCLUSIVE ? TRACKS : TOO_FEW_CELLS;
  }

  /** The name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

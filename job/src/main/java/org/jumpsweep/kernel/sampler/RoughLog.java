package org.jumpsweep.kernel.sampler;

import java.util.Arrays;

/** A natural logarithm that is several times as quick as the strict one, for bounds on that. */
public final class RoughLog {
  /** The absolute error for a normal double is at most half of this. */
  public static final double ERROR = 1e-11;

  private static final int STEPS = 256;
  private static final double[] INVERSES = new double[STEPS];
  private static final double[] LOGS = new double[STEPS];
  private static final double LN_2 = StrictMath.log(2);

  static {
    Arrays.setAll(INVERSES, step -> STEPS / (STEPS + step + 0.5));
    Arrays.setAll(LOGS, step -> -StrictMath.log(INVERSES[step]));
  }

  private RoughLog() {}

  /** The mantissa is a tabulated number times 1 + r, with r⁴/4 below 4·10^-12. */
  public static double of(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits >> 52) - 1023;
    int step = (int) (bits >> 44) & (STEPS - 1);
    double r = Double.longBitsToDouble(bits - (exponent << 52)) * INVERSES[step] - 1;
    return exponent * LN_2 + LOGS[step] + r + r * r * (r * (1.0 / 3) - 0.5);
  }
}

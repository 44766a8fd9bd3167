package org.jumpsweep.theory;

/** Arithmetic on base-10 logarithms, with the same bits on every JVM. Zero is −∞. */
final class Log10 {
  static final double LN_10 = StrictMath.log(10);

  private Log10() {}

  static double of(double x) {
    return StrictMath.log10(x);
  }

  /** log10 of the sum of the numbers whose logarithms are given. */
  static double sum(double... logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
    if (Double.isInfinite(largest)) {
      return largest;
    }
    double scaled = 0;
    for (double log : logs) {
      scaled += StrictMath.pow(10, log - largest);
    }
    return largest + of(scaled);
  }

  /** log10 of p^flipped (1−p)^kept, where 0^0 is 1. */
  static double ofMutation(double p, int flipped, int kept) {
    return (flipped == 0 ? 0 : flipped * of(p))
        + (kept == 0 ? 0 : kept * StrictMath.log1p(-p) / LN_10);
  }
}

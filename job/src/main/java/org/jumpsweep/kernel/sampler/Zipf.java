package org.jumpsweep.kernel.sampler;

/**
 * The power law that draws i from 1 to a limit with a chance in proportion to i^−exponent.
 *
 * <p>A table picks a block of values as if all in it were as likely as its first. A uniform value
 * of the block is then kept with the chance that makes up for that, or else the draw starts afresh.
 * Small values are blocks of their own, and the later blocks double in length.
 */
public final class Zipf {
  public static final double MAX_EXPONENT = 10;

  /** The values below this power of two are blocks of their own. Decides trajectories. */
  private static final int FIRST_LONG_BLOCK = 64;

  private final double exponent;
  private final int limit;
  private final Discrete blocks;
  private double total;

  /** For an exponent from 0 to {@link #MAX_EXPONENT}, and a limit from 1 to below 2^30. */
  public Zipf(double exponent, int limit) {
    this.exponent = exponent;
    this.limit = limit;
    int count = 1;
    while (first(count + 1) <= limit) {
      count++;
    }
    double[] weights = new double[count];
    for (int block = 1; block <= count; block++) {
      weights[block - 1] = length(block) * StrictMath.pow(first(block), -exponent);
    }
    blocks = new Discrete(1, weights);
  }

  private static int first(int block) {
    return block <= FIRST_LONG_BLOCK ? block : FIRST_LONG_BLOCK << (block - FIRST_LONG_BLOCK);
  }

  private int length(int block) {
    return Math.min(first(block + 1), limit + 1) - first(block);
  }

  /** The sum of i^−exponent from 1 to the limit, which turns those weights into chances. */
  public static double totalWeight(double exponent, int limit) {
    double total = 0;
    for (int i = Math.min(limit, FIRST_LONG_BLOCK); i >= 1; i--) {
      total += StrictMath.pow(i, -exponent);
    }
    if (limit <= FIRST_LONG_BLOCK) {
      return total;
    }
    // The rest by Euler and Maclaurin's formula: an integral, corrected at both its ends.
    double span = StrictMath.log((double) limit / FIRST_LONG_BLOCK);
    double rise = 1 - exponent;
    double integral =
        StrictMath.pow(FIRST_LONG_BLOCK, rise)
            * (rise == 0 ? span : StrictMath.expm1(rise * span) / rise);
    return total + integral + correction(exponent, limit) - correction(exponent, FIRST_LONG_BLOCK);
  }

  /** f/2 + f′/12 − f‴/720 + f⁽⁵⁾/30240 for f = x^−exponent. The next term is below 10^-16. */
  private static double correction(double exponent, double x) {
    double first = -exponent / x;
    double third = first * (exponent + 1) * (exponent + 2) / (x * x);
    double fifth = third * (exponent + 3) * (exponent + 4) / (x * x);
    return StrictMath.pow(x, -exponent) * (0.5 + first / 12 - third / 720 + fifth / 30240);
  }

  public double chance(int value) {
    total = total > 0 ? total : totalWeight(exponent, limit);
    return StrictMath.pow(value, -exponent) / total;
  }

  public int next(Uniform random) {
    while (true) {
      int block = blocks.next(random);
      if (block < FIRST_LONG_BLOCK) {
        return block;
      }
      int value = first(block) + random.nextInt(length(block));
      if (random.nextDouble() < StrictMath.pow((double) first(block) / value, exponent)) {
        return value;
      }
    }
  }
}

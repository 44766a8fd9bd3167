package org.jumpsweep.sampler;

import org.jumpsweep.kernel.RandomStream;

/**
 * The power law that draws i from 1 to a limit with a chance in proportion to i^−exponent.
 *
 * <p>A table picks a block of values as if all in it were as likely as its first. A uniform value
 * of the block is then kept with the chance that makes up for that, or else the draw starts afresh.
 * Small values are blocks of their own, and the later blocks double in length.
 */
public final class Zipf {
  public static final double MAX_EXPONENT = 10;

  /** The values below this power of two are blocks of their own. */
  private static final int FIRST_LONG_BLOCK = 64;

  private final double exponent;
  private final int limit;
  private final Discrete blocks;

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

  public int next(RandomStream random) {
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

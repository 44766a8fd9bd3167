package org.jumpsweep.kernel.sampler;

import org.jspecify.annotations.Nullable;

/** The number of failures before the first success. It saturates at {@link Long#MAX_VALUE}. */
public final class Geometric {
  private static final int TABLE_SIZE = 64; // Decides trajectories.

  /** From this chance on, a table look-up or two beat a logarithm. Decides trajectories. */
  private static final double TABLE_FROM = 1.0 / 64;

  private final double logFailure;
  private final @Nullable Discrete table;

  public Geometric(double chance) {
    logFailure = StrictMath.log1p(-chance);
    table = chance >= TABLE_FROM ? tabulate(chance) : null;
  }

  private static Discrete tabulate(double chance) {
    double[] weights = new double[TABLE_SIZE + 1];
    double tail = 1;
    for (int i = 0; i < TABLE_SIZE; i++) {
      weights[i] = tail * chance;
      tail *= 1 - chance;
    }
    weights[TABLE_SIZE] = tail;
    return new Discrete(0, weights);
  }

  public long next(Uniform random) {
    if (table == null) {
      return invert(logFailure, random);
    }
    // Beyond the table the wait starts afresh, since it has no memory.
    long failures = 0;
    int drawn;
    do {
      drawn = table.next(random);
      failures += drawn;
    } while (drawn == TABLE_SIZE);
    return failures;
  }

  /** One draw without a table, given the logarithm of the chance of a failure. */
  public static long invert(double logFailure, Uniform random) {
    return logFailure == 0 ? Long.MAX_VALUE : at(random.nextDouble(), logFailure);
  }

  /** The failures that a uniform draw stands for. */
  public static long at(double draw, double logFailure) {
    long failures = roughlyAt(draw, logFailure, 0);
    return failures >= 0 ? failures : (long) (StrictMath.log(1 - draw) / logFailure);
  }

  /**
   * The same where 1/logFailure has a relative error, below 1. It is negative where that error or a
   * {@link RoughLog}'s could matter.
   */
  public static long roughlyAt(double draw, double logFailure, double error) {
    double log = RoughLog.of(1 - draw);
    double scale = 1 / logFailure;
    long fewest = (long) ((log + RoughLog.ERROR) * (scale * (1 - error)));
    long most = (long) ((log - RoughLog.ERROR) * (scale * (1 + error)));
    return fewest == most ? most : -1;
  }
}

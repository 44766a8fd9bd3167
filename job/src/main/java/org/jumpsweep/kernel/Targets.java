package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.List;
import org.jumpsweep.kernel.cache.LastUsed;
import org.jumpsweep.kernel.cache.SharedCache;

/**
 * The values at which a run's progress is noted, indexed from the function's lowest value to its
 * optimum. They are all its distinct values, or {@link #MOST} of them: the highest 64, and the rest
 * ever further apart. Stored rows rest on this choice, so it is part of the format.
 */
public final class Targets {
  public static final int MOST = 256;

  private static final int HIGHEST = 64;

  /** They are far smaller than an expression's table, and so outlast it. */
  private static final SharedCache<List<Object>, Targets> KEPT =
      new SharedCache<>(
          Runtime.getRuntime().maxMemory() / 32, targets -> 300 + 12L * targets.size());

  private static final LastUsed<Cell, Targets> LAST =
      new LastUsed<>(cell -> KEPT.of(Landscape.key(cell), () -> new Targets(Landscape.of(cell))));

  private final int[] ranks;
  private final double[] values;
  private final int gapless;

  private Targets(Landscape landscape) {
    int[] gaps = gaps(landscape.levels);
    ranks = new int[gaps.length + 1];
    for (int i = 0, level = 0; i <= gaps.length; i++) {
      level += i == 0 ? 0 : gaps[i - 1];
      ranks[gaps.length - i] = landscape.rankOfLevel(level);
    }
    values = Arrays.stream(ranks).mapToDouble(landscape::valueOfRank).toArray();
    gapless = 1 + (int) Arrays.stream(gaps).filter(gap -> gap == 1).count();
  }

  public static Targets of(Cell cell) {
    return LAST.of(cell);
  }

  /** The levels from each target to the next lower one. They never shrink, and span all levels. */
  private static int[] gaps(int levels) {
    int[] gaps = new int[Math.min(levels, MOST) - 1];
    Arrays.fill(gaps, 1);
    if (levels <= MOST) {
      return gaps;
    }
    // Bisection for the largest ratio of a geometric sequence that fits.
    double fits = 1;
    double tooLarge = 2;
    for (int step = 0; step < 32; step++) {
      double ratio = (fits + tooLarge) / 2;
      if (widen(gaps, ratio) < levels) {
        fits = ratio;
      } else {
        tooLarge = ratio;
      }
    }
    long rest = levels - 1 - widen(gaps, fits);
    for (int i = 0; i < rest; i++) {
      gaps[gaps.length - 1 - i % (MOST - HIGHEST)]++;
    }
    return gaps;
  }

  /** Sets the gaps below the highest targets to a ratio's powers, and returns the sum of all. */
  private static long widen(int[] gaps, double ratio) {
    long sum = HIGHEST - 1;
    double power = 1;
    for (int i = HIGHEST - 1; i < gaps.length; i++) {
      power *= ratio;
      gaps[i] = (int) power;
      sum += gaps[i];
    }
    return sum;
  }

  public int size() {
    return values.length;
  }

  public double value(int target) {
    return values[target];
  }

  /** The highest target that a value of the function reaches. */
  public int reachedBy(double fitness) {
    int found = Arrays.binarySearch(values, fitness);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether the function has values between this target and the next. */
  public boolean skipsValuesAbove(int target) {
    return target < size() - gapless;
  }

  /** Its {@link Landscape#rank}. */
  public int rank(int target) {
    return ranks[target];
  }
}

package org.jumpsweep.theory;

import org.jumpsweep.kernel.Cell;

/**
 * The largest species' share f of the population, taken as a random walk with the odds of Lemmas 5,
 * 6 and 8. It is a rough picture, good for guessing costs.
 */
public final class SpeciesWalk {
  private static final int POINTS = 32;

  private SpeciesWalk() {}

  /** Diversity lasts about exp(μ · depth) iterations. */
  public static double depth(Cell cell) {
    return logOdds(cell, 1);
  }

  /** A mutant spreads against a single species with a chance of about exp(−μ · barrier). */
  public static double barrier(Cell cell) {
    return logOdds(cell, -1);
  }

  /** Whether a single species draws the population back, so that diversity itself is rare. */
  public static boolean hasBarrier(Cell cell) {
    return cell.mu() * barrier(cell) > 2;
  }

  /** The integral over f of the positive part of sign · ln(p− / p+). */
  private static double logOdds(Cell cell, int sign) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      double f = (i + 0.5) / POINTS;
      double up = 1 - cell.pC() + cell.pC() * (1 + f) / 2;
      double down = 1 - cell.pC() + cell.pC() * (1 + cell.chi() * (1 + f) / 2) / 2;
      sum += Math.max(0, sign * StrictMath.log(down / up));
    }
    return sum / POINTS;
  }
}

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

  /**
   * About how many generations of μ replacements a mutant drifts until its fate is decided. That
   * takes as many generations as it then has copies: so many that the odds have added up to a
   * factor e in its favour, or else half of the population.
   */
  public static int generationsToSettle(Cell cell) {
    double logOdds = 0;
    int copies = 1;
    while (copies < cell.mu() / 2 && logOdds < 1) {
      logOdds += logOddsAt(cell, 1 - (double) copies++ / cell.mu());
    }
    return copies;
  }

  /** The integral over f of the positive part of sign · ln(p− / p+). */
  private static double logOdds(Cell cell, int sign) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += Math.max(0, sign * logOddsAt(cell, (i + 0.5) / POINTS));
    }
    return sum / POINTS;
  }

  private static double logOddsAt(Cell cell, double f) {
    double up = 1 - cell.pC() + cell.pC() * (1 + f) / 2;
    double down = 1 - cell.pC() + cell.pC() * (1 + cell.chi() * (1 + f) / 2) / 2;
    return StrictMath.log(down / up);
  }
}

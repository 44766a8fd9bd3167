package org.jumpsweep.algorithm.ollga;

import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;

/**
 * The mutation phase or the crossover phase: λ points of one law, at a cost that λ has no part in.
 */
final class Phase {
  private Phase() {}

  /**
   * Evaluates the points, and returns the zeros of a uniformly chosen fittest.
   *
   * @param share the fittest is known to be within this share of the law; 1 if nothing is known
   */
  static int fittest(Parent parent, OffspringLaw law, int offspring, double share) {
    return fittestAt(
        parent, law, offspring, parent.random().nextDouble() * anyOf(offspring, share));
  }

  /** The same, from a uniform draw. */
  static int fittestAt(Parent parent, OffspringLaw law, int offspring, double draw) {
    // The least of λ uniform shares, by inversion.
    double logMiss = StrictMath.log1p(-draw);
    int zeros = law.anyAsFit(law.atShare(-StrictMath.expm1(logMiss / offspring)), parent.random());
    spendOn(parent, law, offspring, zeros);
    return zeros;
  }

  /**
   * Evaluates the points, given the fittest. If it is the optimum, the first such one is the last.
   */
  static void spendOn(Parent parent, OffspringLaw law, int offspring, int fittestZeros) {
    parent.worked(law.cost());
    if (!parent.landscape().isOptimum(fittestZeros)) {
      parent.spend(offspring);
      return;
    }
    double chance = law.chanceOfOptimum();
    double logMiss = StrictMath.log1p(-parent.random().nextDouble() * anyOf(offspring, chance));
    parent.spend(Math.min(offspring, 1 + (long) (logMiss / StrictMath.log1p(-chance))));
  }

  /** The chance that at least one of these independent trials succeeds. */
  static double anyOf(int trials, double chance) {
    return chance == 1 ? 1 : -StrictMath.expm1(trials * StrictMath.log1p(-chance));
  }
}

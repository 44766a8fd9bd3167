package org.jumpsweep.algorithm.ollga;

import java.util.function.DoubleFunction;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.algorithm.single.Sketch;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.CountLaw;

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
    int zeros = law.atShare(leastShare(offspring, draw));
    zeros = law.tiedWith(zeros) == 0 ? zeros : law.asFitAt(zeros, parent.random().nextDouble());
    spendOn(parent, law, offspring, zeros);
    return zeros;
  }

  /** The least of λ uniform shares, by inversion. */
  private static double leastShare(int offspring, double draw) {
    return -StrictMath.expm1(StrictMath.log1p(-draw) / offspring);
  }

  /** The same for λ mutants with so many flips, from a {@link Sketch} if that decides it. */
  static int fittestMutant(Parent parent, int flips, int offspring, double draw) {
    Mutation mutation = Mutation.flipping(flips);
    return sketched(
        parent,
        negligible -> OffspringLaw.of(parent, mutation, negligible),
        flips,
        2,
        0,
        offspring,
        draw);
  }

  /** The same for their children, but it may give the parent's zeros for a less fit child. */
  static int fittestChild(
      Parent parent, DoubleFunction<OffspringLaw> laws, int flips, int offspring, double draw) {
    // A choice among ties takes a draw, even if they are less fit than the parent.
    int leastRank = parent.landscape().hasTies() ? 0 : parent.rank();
    return sketched(parent, laws, flips, 1, leastRank, offspring, draw);
  }

  /** For points whose zeros differ by multiples of a step. */
  private static int sketched(
      Parent parent,
      DoubleFunction<OffspringLaw> laws,
      int flips,
      int step,
      int leastRank,
      int offspring,
      double draw) {
    // A share is about 1/λ. With this margin, about one in a thousand is left to the law.
    double margin = Math.max(Sketch.LEAST_MARGIN, 2e-5 / offspring);
    Sketch sketch = new Sketch(parent, laws, margin, leastRank, -1);
    int zeros = sketch.atShare(offspring == 1 ? draw : leastShare(offspring, draw));
    if (zeros == Sketch.LESS_FIT) {
      zeros = parent.zeros();
    } else if (zeros == Sketch.UNDECIDED
        || parent.landscape().isOptimum(zeros)
        || (!sketch.hasTies(zeros) && mayHaveTies(parent, zeros, flips, step))) {
      return fittestAt(parent, laws.apply(CountLaw.NEGLIGIBLE), offspring, draw);
    } else if (sketch.hasTies(zeros)) {
      double among = parent.random().nextDouble();
      int tie = sketch.asFitAt(zeros, among);
      zeros = tie >= 0 ? tie : laws.apply(CountLaw.NEGLIGIBLE).asFitAt(zeros, among);
    }
    parent.spend(offspring);
    return zeros;
  }

  /** By Hoeffding's bound, the law of so many flips spans less than 30 √flips numbers of zeros. */
  private static boolean mayHaveTies(Parent parent, int zeros, int flips, int step) {
    Landscape landscape = parent.landscape();
    int rank = landscape.rank(zeros);
    int reach = landscape.hasTies() ? (int) Math.min(step * flips, 30 * Math.sqrt(flips)) : 0;
    int last = Math.min(zeros + reach, Math.min(parent.cell().n(), landscape.mostZeros(rank)));
    for (int other = zeros - Math.min(zeros, reach) / step * step; other <= last; other += step) {
      if (other != zeros && landscape.rank(other) == rank) {
        return true;
      }
    }
    return false;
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

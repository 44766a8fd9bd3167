package org.jumpsweep.algorithm.ollga;

import static org.jumpsweep.algorithm.single.Sketch.UNDECIDED;

import java.util.function.DoubleFunction;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.algorithm.single.Sketch;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.CountLaw;

/**
 * The mutation phase or the crossover phase: λ points of one law, at a cost that λ has no part in.
 * Its methods evaluate the points, and return the zeros of a uniformly chosen fittest. One draw
 * gives the same from {@link Uphill}, from a {@link Sketch} and from the law, so the cheapest that
 * can decide does.
 */
record Phase(Parent parent, int offspring) {
  int fittestMutant(int flips, int uphill) {
    double draw = parent.random().nextDouble();
    int zeros = uphill == 0 ? UNDECIDED : Uphill.mutant(parent, uphill, flips, offspring, draw);
    return zeros != UNDECIDED
        ? spent(zeros)
        : sketched(cut -> OffspringLaw.of(parent, Mutation.flipping(flips), cut), flips, 0, draw);
  }

  /** It may give the parent's zeros for a less fit child. */
  int fittestChild(DoubleFunction<OffspringLaw> laws, int flips, int uphill) {
    double draw = parent.random().nextDouble();
    int zeros =
        uphill == 0
            ? UNDECIDED
            : Uphill.child(parent, uphill, laws.apply(CountLaw.NEGLIGIBLE), offspring, draw);
    // A choice among ties takes a draw, even if they are less fit than the parent.
    int leastRank = parent.landscape().hasTies() ? 0 : parent.rank();
    return zeros != UNDECIDED ? spent(zeros) : sketched(laws, flips, leastRank, draw);
  }

  private int spent(int zeros) {
    parent.spend(offspring);
    return zeros;
  }

  private int sketched(DoubleFunction<OffspringLaw> laws, int flips, int leastRank, double draw) {
    // A share is about 1/λ. With this margin, about one in a thousand is left to the law.
    double margin = Math.max(Sketch.LEAST_MARGIN, 2e-5 / offspring);
    OffspringLaw coarse = laws.apply(margin / 10);
    Sketch sketch = new Sketch(parent, coarse, margin, leastRank, -1, Sketch.MOST_TERMS);
    int zeros = sketch.atShare(offspring == 1 ? draw : leastShare(draw));
    if (zeros == Sketch.LESS_FIT) {
      return spent(parent.zeros());
    } else if (zeros != UNDECIDED && !parent.landscape().isOptimum(zeros)) {
      if (sketch.hasTies(zeros)) {
        double among = parent.random().nextDouble();
        int tie = sketch.asFitAt(zeros, among);
        return spent(
            tie != UNDECIDED ? tie : laws.apply(CountLaw.NEGLIGIBLE).asFitAt(zeros, among));
      } else if (!mayHaveTies(zeros, flips, coarse.step)) {
        return spent(zeros);
      }
    }
    return fittestAt(laws.apply(CountLaw.NEGLIGIBLE), draw);
  }

  /** By Hoeffding's bound, the law of so many flips spans less than 30 √flips numbers of zeros. */
  private boolean mayHaveTies(int zeros, int flips, int step) {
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

  int fittestAt(OffspringLaw law, double draw) {
    int zeros = law.atShare(leastShare(draw));
    zeros = law.tiedWith(zeros) == 0 ? zeros : law.asFitAt(zeros, parent.random().nextDouble());
    spendOn(law, zeros);
    return zeros;
  }

  /** The least of λ uniform shares, by inversion. */
  private double leastShare(double draw) {
    return -StrictMath.expm1(StrictMath.log1p(-draw) / offspring);
  }

  /** Given the fittest. If it is an optimum, the first such point is the last to be evaluated. */
  void spendOn(OffspringLaw law, int fittestZeros) {
    parent.worked(law.cost());
    long points = offspring;
    if (parent.landscape().isOptimum(fittestZeros)) {
      double chance = law.chanceOfOptimum();
      double logMiss = StrictMath.log1p(-parent.random().nextDouble() * anyOf(offspring, chance));
      points = Math.min(offspring, 1 + (long) (logMiss / StrictMath.log1p(-chance)));
    }
    parent.spend(points);
  }

  /** The chance that at least one of these independent trials succeeds. */
  static double anyOf(int trials, double chance) {
    return chance == 1 ? 1 : -StrictMath.expm1(trials * StrictMath.log1p(-chance));
  }
}

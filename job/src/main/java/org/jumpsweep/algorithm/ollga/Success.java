package org.jumpsweep.algorithm.ollga;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.Brood;
import org.jumpsweep.algorithm.single.Parent;

/**
 * One way for an iteration to improve the parent: a setting and a number of flips are drawn, the
 * fittest mutant has a certain number of zeros, and it is the optimum or a child beats the parent.
 */
final class Success {
  private final Parent parent;
  private final double chanceOfFlips;
  private final Brood mutants;
  private final int mutantZeros;

  /** Null if the mutant is the optimum. */
  private final @Nullable Brood children;

  private final double fitterChild;

  /** The logarithm of the chance that a mutant is at most as fit as the fittest. */
  private final double logNoFitter;

  /** The chance that a mutant is as fit as the fittest, given that it is no fitter. */
  private final double asFit;

  Success(
      Parent parent,
      double chanceOfFlips,
      Brood mutants,
      int mutantZeros,
      @Nullable Brood children) {
    this.parent = parent;
    this.chanceOfFlips = chanceOfFlips;
    this.mutants = mutants;
    this.mutantZeros = mutantZeros;
    this.children = children;
    fitterChild = children == null ? 1 : children.fitterThan(parent.zeros());
    double equal = mutants.between(mutantZeros, mutantZeros);
    double fitter = mutants.fitterThan(mutantZeros);
    double noFitter = equal + mutants.lessFitThan(mutantZeros);
    // Of two chances that add up to 1, only the smaller has all its digits.
    logNoFitter = fitter < 0.5 ? StrictMath.log1p(-fitter) : StrictMath.log(noFitter);
    asFit = equal / noFitter;
  }

  /** Its chance in an iteration with this λ. */
  double chance(int offspring) {
    return ceiling(offspring, offspring);
  }

  /** At least its chance for each λ of the block. */
  double ceiling(OffspringBlock block) {
    return ceiling(block.first(), block.last());
  }

  /** No mutant is fitter, one is as fit, and one child is fitter than the parent. */
  private double ceiling(int fewest, int most) {
    return chanceOfFlips
        * StrictMath.exp(fewest * logNoFitter)
        * Phase.anyOf(most, asFit)
        * Phase.anyOf(most, fitterChild);
  }

  /** Plays an iteration that succeeds in this way. */
  void play(int offspring) {
    Phase.spendOn(parent, mutants, offspring, mutantZeros);
    parent.offer(children == null ? 0 : Phase.fittest(parent, children, offspring, fitterChild));
  }
}

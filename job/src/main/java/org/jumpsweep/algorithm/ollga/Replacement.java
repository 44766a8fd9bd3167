package org.jumpsweep.algorithm.ollga;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;

/**
 * One way for an iteration to change the parent's number of zeros. A setting and a number of flips
 * are drawn, and the chosen mutant has certain zeros. Then it is an optimum, or a child beats the
 * parent, or the chosen child is as fit as the parent and has certain other zeros.
 *
 * @param children null if the mutant is an optimum
 * @param fitterChild the chance that a child beats the parent; 1 if the mutant is an optimum
 * @param equalChild null unless the way is that of a child that is as fit
 */
record Replacement(
    Parent parent,
    double chanceOfFlips,
    Chosen mutant,
    @Nullable OffspringLaw children,
    double fitterChild,
    @Nullable Chosen equalChild) {

  /**
   * That the point which is chosen among the fittest of λ has these zeros.
   *
   * @param logNoFitter the logarithm of the chance that a point is at most as fit
   * @param asFit the chance that a point is as fit, given that it is no fitter
   * @param share the chance that it has these zeros, given that it is as fit
   */
  record Chosen(OffspringLaw law, int zeros, double logNoFitter, double asFit, double share) {
    static Chosen of(OffspringLaw law, int zeros) {
      double own = law.between(zeros, zeros);
      double equal = own + law.tiedWith(zeros);
      double fitter = law.fitterThan(zeros);
      double noFitter = equal + law.lessFitThan(zeros);
      // Of two chances that add up to 1, only the smaller has all its digits.
      double logNoFitter = fitter < 0.5 ? StrictMath.log1p(-fitter) : StrictMath.log(noFitter);
      return equal == 0
          ? new Chosen(law, zeros, 0, 0, 0)
          : new Chosen(law, zeros, logNoFitter, equal / noFitter, own / equal);
    }

    /** A factor times at least the chance for each λ from the fewest to the most. */
    double ceiling(double factor, int fewest, int most) {
      return factor * StrictMath.exp(fewest * logNoFitter) * Phase.anyOf(most, asFit) * share;
    }
  }

  /** Its chance in an iteration with this λ. */
  double chance(int offspring) {
    return ceiling(offspring, offspring);
  }

  /** At least its chance for each λ of the block. */
  double ceiling(OffspringBlock block) {
    return ceiling(block.first(), block.last());
  }

  private double ceiling(int fewest, int most) {
    double ofMutant = mutant.ceiling(chanceOfFlips, fewest, most);
    return equalChild == null
        ? ofMutant * Phase.anyOf(most, fitterChild)
        : equalChild.ceiling(ofMutant, fewest, most);
  }

  /** Plays an iteration that succeeds in this way. */
  void play(int offspring) {
    Phase.spendOn(parent, mutant.law, offspring, mutant.zeros);
    if (equalChild != null) {
      parent.spend(offspring);
      parent.offer(equalChild.zeros);
    } else {
      parent.offer(
          children == null
              ? mutant.zeros
              : Phase.fittest(parent, children, offspring, fitterChild));
    }
  }
}

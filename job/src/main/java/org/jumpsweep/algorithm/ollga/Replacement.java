package org.jumpsweep.algorithm.ollga;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.CountLaw;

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

  /** Whether the parent and a mutant can have a child with other zeros that is at least as fit. */
  static boolean isPossible(Parent parent, int flips, int mutantZeros) {
    int gained = parent.zerosFlipped(flips, mutantZeros);
    return parent.acceptsWithin(gained, flips - gained);
  }

  /** Offers all ways, which exclude each other, in a fixed order until one is taken. */
  static Optional<Replacement> first(Parent parent, Tuning tuning, Predicate<Replacement> takes) {
    for (int setting = 1, last = tuning.lastHopefulSetting(parent); setting <= last; setting++) {
      CountLaw law = tuning.flips(setting);
      double chanceOfSetting = tuning.chanceOf(setting);
      for (int flips = law.first(); flips <= law.last(); flips++) {
        double chance = chanceOfSetting * law.chance(flips);
        OffspringLaw mutants = OffspringLaw.of(parent, Mutation.flipping(flips));
        parent.worked(mutants.cost());
        for (int zeros = mutants.fewestZeros; zeros <= mutants.mostZeros; zeros += 2) {
          if (isPossible(parent, flips, zeros)) {
            OffspringLaw children =
                parent.landscape().isOptimum(zeros)
                    ? null
                    : tuning.children(parent, setting, flips, zeros, CountLaw.NEGLIGIBLE);
            for (Replacement way : ways(parent, chance, Chosen.of(mutants, zeros), children)) {
              if (takes.test(way)) {
                return Optional.of(way);
              }
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Replacement> ways(
      Parent parent, double chance, Chosen mutant, @Nullable OffspringLaw children) {
    if (children == null) {
      return List.of(new Replacement(chance, mutant, null, 1, null));
    }
    parent.worked(children.cost());
    List<Replacement> ways = new ArrayList<>(1);
    ways.add(new Replacement(chance, mutant, children, children.fitterThan(parent.zeros()), null));
    for (int zeros : children.tiesOf(parent.zeros())) {
      ways.add(new Replacement(chance, mutant, children, 0, Chosen.of(children, zeros)));
    }
    return ways;
  }

  /** At least its chance in an iteration with any λ in this range; for one λ, just that chance. */
  double ceiling(int fewest, int most) {
    double ofMutant = mutant.ceiling(chanceOfFlips, fewest, most);
    return equalChild == null
        ? ofMutant * Phase.anyOf(most, fitterChild)
        : equalChild.ceiling(ofMutant, fewest, most);
  }

  /** Plays an iteration that succeeds in this way. */
  void play(Parent parent, int offspring) {
    Phase phase = new Phase(parent, offspring);
    phase.spendOn(mutant.law, mutant.zeros);
    if (equalChild != null) {
      parent.spend(offspring);
      parent.offer(equalChild.zeros);
    } else if (children != null) {
      double draw = parent.random().nextDouble() * Phase.anyOf(offspring, fitterChild);
      parent.offer(phase.fittestAt(children, draw));
    } else {
      parent.offer(mutant.zeros);
    }
  }
}

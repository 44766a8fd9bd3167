package org.jumpsweep.algorithm.ollga;

import java.util.function.Predicate;
import org.jumpsweep.algorithm.single.Brood;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sampler.CountLaw;

/** Lists the ways in which an iteration can improve the parent. They exclude each other. */
final class Successes {
  private Successes() {}

  /** Hands over one way after the other, always in the same order, while more are wanted. */
  static void visit(Parent parent, Tuning tuning, Predicate<Success> wantsMore) {
    Cell cell = parent.cell();
    int lastSetting = lastHopefulSetting(parent, tuning);
    for (int setting = 1; setting <= lastSetting; setting++) {
      CountLaw law = CountLaw.binomial(cell.n(), tuning.mutationRate(setting));
      double chanceOfSetting = tuning.chanceOf(setting);
      for (int flips = law.first(); flips <= law.last(); flips++) {
        double chance = chanceOfSetting * law.chance(flips);
        Brood mutants = Brood.flippingExactly(cell, parent.zeros(), flips);
        parent.worked(mutants.cost());
        for (int zeros = mutants.fewestZeros(); zeros <= mutants.mostZeros(); zeros += 2) {
          if (mayBreedFitter(parent, flips, zeros)) {
            Brood children =
                zeros == 0 ? null : Phase.children(parent, flips, zeros, tuning.bias(setting));
            parent.worked(children == null ? 0 : children.cost());
            if (!wantsMore.test(new Success(parent, chance, mutants, zeros, children))) {
              return;
            }
          }
        }
      }
    }
  }

  /** Choosing the fittest of λ mutants makes a fitter child at most λ times as likely. */
  static int lastHopefulSetting(Parent parent, Tuning tuning) {
    return tuning.lastSettingUpTo(parent.hopelessStrength(tuning.mostOffspring()));
  }

  /** Whether the parent and a mutant can have a child that is fitter than the parent. */
  static boolean mayBreedFitter(Parent parent, int flips, int mutantZeros) {
    int zeros = parent.zeros();
    int k = parent.cell().k();
    int gained = (zeros + flips - mutantZeros) / 2;
    return gained == zeros || (zeros > k && gained > 0) || (zeros < k && gained < flips);
  }

  /** Roughly how many iterations could be played in the time that a visit takes. */
  static long costInIterations(Parent parent, Tuning tuning) {
    int settings = lastHopefulSetting(parent, tuning);
    if (settings == 0) {
      return 0;
    }
    int n = parent.cell().n();
    double flips = n * tuning.mutationRate(settings);
    double ways = settings * tableSize(flips, n);
    boolean isOnPlateau = parent.zeros() == parent.cell().k();
    double mutants = isOnPlateau ? 1 : tableSize(flips * parent.zeros() / n, parent.zeros());
    return (long) (ways * mutants * (2 + tuning.blocks().size() / 4.0));
  }

  private static double tableSize(double mean, int most) {
    return Math.min(most + 1.0, 10 + 26 * Math.sqrt(mean));
  }
}

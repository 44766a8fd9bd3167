package org.jumpsweep.algorithm.ollga;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.ollga.Replacement.Chosen;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.CountLaw;

/** Lists the ways in which an iteration can change the parent. They exclude each other. */
final class Replacements {
  private Replacements() {}

  /** Hands over one way after the other, always in the same order, while more are wanted. */
  static void visit(Parent parent, FlipLaws laws, Predicate<Replacement> wantsMore) {
    Tuning tuning = laws.tuning;
    int lastSetting = lastHopefulSetting(parent, tuning);
    for (int setting = 1; setting <= lastSetting; setting++) {
      CountLaw law = laws.flips(parent, setting);
      double chanceOfSetting = tuning.chanceOf(setting);
      for (int flips = law.first(); flips <= law.last(); flips++) {
        double chance = chanceOfSetting * law.chance(flips);
        OffspringLaw mutants = OffspringLaw.of(parent, Mutation.flipping(flips));
        parent.worked(mutants.cost());
        for (int zeros = mutants.fewestZeros(); zeros <= mutants.mostZeros(); zeros += 2) {
          if (mayReplace(parent, flips, zeros)) {
            OffspringLaw children =
                parent.landscape().isOptimum(zeros)
                    ? null
                    : laws.children(parent, setting, flips, zeros, CountLaw.NEGLIGIBLE);
            if (!ways(parent, chance, Chosen.of(mutants, zeros), children).stream()
                .allMatch(wantsMore)) {
              return;
            }
          }
        }
      }
    }
  }

  private static List<Replacement> ways(
      Parent parent, double chanceOfFlips, Chosen mutant, @Nullable OffspringLaw children) {
    if (children == null) {
      return List.of(new Replacement(parent, chanceOfFlips, mutant, null, 1, null));
    }
    parent.worked(children.cost());
    List<Replacement> ways = new ArrayList<>(1);
    ways.add(
        new Replacement(
            parent, chanceOfFlips, mutant, children, children.fitterThan(parent.zeros()), null));
    for (int zeros : children.tiesOf(parent.zeros())) {
      ways.add(
          new Replacement(parent, chanceOfFlips, mutant, children, 0, Chosen.of(children, zeros)));
    }
    return ways;
  }

  /** Choosing the fittest of λ mutants makes a fitter child at most λ times as likely. */
  static int lastHopefulSetting(Parent parent, Tuning tuning) {
    return tuning.lastSettingUpTo(parent.hopelessStrength(tuning.mostOffspring()));
  }

  /** Whether the parent and a mutant can have a child with other zeros that is at least as fit. */
  static boolean mayReplace(Parent parent, int flips, int mutantZeros) {
    int gained = (parent.zeros() + flips - mutantZeros) / 2;
    return parent.acceptsWithin(gained, flips - gained);
  }

  /**
   * Roughly how many iterations could be played in the time that a visit takes. Decides
   * trajectories.
   */
  static long costInIterations(Parent parent, Tuning tuning) {
    int settings = lastHopefulSetting(parent, tuning);
    if (settings == 0) {
      return 0;
    }
    int n = parent.cell().n();
    double flips = n * tuning.mutationRate(settings);
    double ways = settings * tableSize(flips, n);
    boolean isOnPlateau = parent.landscape().isIsolated(parent.zeros());
    double mutants = isOnPlateau ? 1 : tableSize(flips * parent.zeros() / n, parent.zeros());
    return (long) (ways * mutants * (2 + tuning.blocks().size() / 4.0));
  }

  private static double tableSize(double mean, int most) {
    return Math.min(most + 1.0, 10 + 26 * Math.sqrt(mean)); // Decides trajectories.
  }
}

package org.jumpsweep.algorithm.ollga;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * Skips the iterations that leave the parent as it is.
 *
 * <p>For each block of λ, the chance of a success has a ceiling. A proposal of λ is a candidate
 * with that chance, so the wait for a candidate is geometric, and those before it only cost
 * evaluations. A candidate succeeds with the ratio of its true chance to the ceiling. For a fixed λ
 * that is 1.
 */
final class Wait {
  /** A longer wait starts afresh, so that no count overflows. Decides trajectories. */
  private static final long LONGEST = 1L << 62;

  private final Parent parent;
  private final Tuning tuning;
  private final List<OffspringBlock> blocks;
  private final double[] ceilings;

  /** Works out the ceilings for the parent as it is. */
  Wait(Parent parent, Tuning tuning) {
    this.parent = parent;
    this.tuning = tuning;
    blocks = tuning.blocks();
    ceilings = new double[blocks.size()];
    Replacement.first(
        parent,
        tuning,
        way -> {
          for (int i = 0; i < ceilings.length; i++) {
            ceilings[i] += way.ceiling(blocks.get(i).first(), blocks.get(i).last());
          }
          return false;
        });
  }

  /** Roughly how many iterations could be played in that time. Decides trajectories. */
  static long costInIterations(Parent parent, Tuning tuning, int settings) {
    double flips = tuning.n() * tuning.mutationRate(settings);
    double ways = settings * tableSize(flips, tuning.n());
    boolean isOnPlateau = parent.landscape().isIsolated(parent.zeros());
    double mutants =
        isOnPlateau ? 1 : tableSize(flips * parent.zeros() / tuning.n(), parent.zeros());
    return (long) (ways * mutants * (2 + tuning.blocks().size() / 4.0));
  }

  private static double tableSize(double mean, int most) {
    return Math.min(most + 1.0, 10 + 26 * Math.sqrt(mean));
  }

  /**
   * Goes on until the parent changes or the budget is spent.
   *
   * @param iteration plays an iteration with a given λ, for the blocks whose ceiling is above 1
   */
  void skip(IntConsumer iteration) {
    // By block, the weights of the proposals that are candidates, and of the others.
    double[] candidates = new double[ceilings.length];
    double[] failures = new double[ceilings.length];
    Arrays.setAll(candidates, i -> blocks.get(i).weight() * Math.min(1, ceilings[i]));
    Arrays.setAll(failures, i -> blocks.get(i).weight() * Math.max(0, 1 - ceilings[i]));
    double chance = sumFrom(0, candidates) / (sumFrom(0, candidates) + sumFrom(0, failures));
    RandomStream random = parent.random();
    for (int zeros = parent.zeros(); parent.isSearching() && parent.zeros() == zeros; ) {
      long wait = Geometric.invert(StrictMath.log1p(-chance), random);
      long left = Math.min(wait, LONGEST);
      for (int i = 0; left > 0; i++) {
        long count = Binomial.draw(left, failures[i] / sumFrom(i, failures), random);
        blocks.get(i).spendOn(count, parent);
        left -= count;
      }
      if (wait < LONGEST && parent.isSearching()) {
        int index = 0;
        while (random.nextDouble() >= candidates[index] / sumFrom(index, candidates)) {
          index++;
        }
        int offspring = blocks.get(index).propose(random);
        parent.worked(1000);
        if (offspring > 0 && ceilings[index] > 1) {
          iteration.accept(offspring);
        } else if (offspring > 0) {
          playCandidate(blocks.get(index), offspring, random.nextDouble() * ceilings[index]);
        }
      }
    }
  }

  /**
   * Rejection sampling: a way is proposed in proportion to its ceiling, and accepted with its true
   * chance at this λ over that ceiling. One uniform share of all ceilings decides both.
   */
  private void playCandidate(OffspringBlock block, int offspring, double share) {
    double[] rest = {share};
    Predicate<Replacement> isProposed =
        way -> {
          double ceiling = way.ceiling(block.first(), block.last());
          boolean isWithin = rest[0] < ceiling;
          rest[0] -= isWithin ? 0 : ceiling;
          return isWithin;
        };
    Replacement way = Replacement.first(parent, tuning, isProposed).orElse(null);
    if (way != null && rest[0] < way.ceiling(offspring, offspring)) {
      way.play(parent, offspring);
    } else if (way != null) {
      parent.spend(2L * offspring);
    }
  }

  private static double sumFrom(int index, double[] weights) {
    double sum = 0;
    for (int i = index; i < weights.length; i++) {
      sum += weights[i];
    }
    return sum;
  }
}

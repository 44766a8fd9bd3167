package org.jumpsweep.algorithm.ollga;

import java.util.List;
import java.util.function.IntConsumer;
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
  /**
   * A longer wait is cut here and starts afresh, so that no count of proposals overflows. Decides
   * trajectories.
   */
  private static final long LONGEST = 1L << 62;

  private final Parent parent;
  private final FlipLaws laws;
  private final IntConsumer iteration;
  private final RandomStream random;
  private final List<OffspringBlock> blocks;
  private final double[] ceilings;

  /** By block, the weights of the proposals that are candidates, and of the others. */
  private final double[] candidates;

  private final double[] failures;

  /**
   * Works out the ceilings for the parent as it is.
   *
   * @param iteration plays an iteration with a given λ, for the blocks whose ceiling is above 1
   */
  Wait(Parent parent, FlipLaws laws, IntConsumer iteration) {
    this.parent = parent;
    this.laws = laws;
    this.iteration = iteration;
    random = parent.random();
    blocks = laws.tuning.blocks();
    ceilings = new double[blocks.size()];
    Replacements.visit(
        parent,
        laws,
        success -> {
          for (int i = 0; i < ceilings.length; i++) {
            ceilings[i] += success.ceiling(blocks.get(i));
          }
          return true;
        });
    candidates = new double[ceilings.length];
    failures = new double[ceilings.length];
    for (int i = 0; i < ceilings.length; i++) {
      candidates[i] = blocks.get(i).weight() * Math.min(1, ceilings[i]);
      failures[i] = blocks.get(i).weight() * Math.max(0, 1 - ceilings[i]);
    }
  }

  /** Goes on until the parent changes or the budget is spent. */
  void skip() {
    int zeros = parent.zeros();
    double chance = sumFrom(0, candidates) / (sumFrom(0, candidates) + sumFrom(0, failures));
    while (parent.isSearching() && parent.zeros() == zeros) {
      long wait = Geometric.invert(StrictMath.log1p(-chance), random);
      spendOnFailures(Math.min(wait, LONGEST));
      if (wait < LONGEST && parent.isSearching()) {
        playCandidate();
      }
    }
  }

  private void spendOnFailures(long proposals) {
    for (int i = 0; proposals > 0; i++) {
      long count = Binomial.draw(proposals, failures[i] / sumFrom(i, failures), random);
      blocks.get(i).spendOn(count, parent);
      proposals -= count;
    }
  }

  private void playCandidate() {
    int index = 0;
    while (random.nextDouble() >= candidates[index] / sumFrom(index, candidates)) {
      index++;
    }
    OffspringBlock block = blocks.get(index);
    int offspring = block.propose(random);
    parent.worked(1000);
    if (offspring == 0) {
      return;
    }
    if (ceilings[index] > 1) {
      iteration.accept(offspring);
      return;
    }
    // Rejection sampling: a way to succeed is proposed in proportion to its ceiling, and accepted
    // with its true chance at this λ over that ceiling. One uniform number decides both.
    double[] rest = {random.nextDouble() * ceilings[index]};
    Replacements.visit(
        parent,
        laws,
        success -> {
          double ceiling = success.ceiling(block);
          if (rest[0] >= ceiling) {
            rest[0] -= ceiling;
            return true;
          }
          if (rest[0] < success.chance(offspring)) {
            success.play(offspring);
          } else {
            parent.spend(2L * offspring);
          }
          return false;
        });
  }

  private static double sumFrom(int index, double[] weights) {
    double sum = 0;
    for (int i = index; i < weights.length; i++) {
      sum += weights[i];
    }
    return sum;
  }
}

package org.jumpsweep.algorithm.ollga;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;

/**
 * A stretch of the law of λ. A proposal picks a block by its weight and then a uniform λ in it. It
 * becomes an iteration with chance (first/λ)^exponent, and otherwise it is void and costs nothing.
 * So the iterations' λ follow the power law.
 *
 * @param first the least λ
 * @param length how many λ may be proposed: a power of two
 * @param last the greatest λ that is not always void
 * @param exponent the power law's
 */
record OffspringBlock(int first, int length, int last, double exponent) {
  /** The law of a fixed λ. */
  static List<OffspringBlock> of(int offspring) {
    return List.of(new OffspringBlock(offspring, 1, offspring, 0));
  }

  /** The blocks 1, 2 to 3, 4 to 7 and so on. */
  static List<OffspringBlock> ofPowerLaw(double exponent, int limit) {
    List<OffspringBlock> blocks = new ArrayList<>();
    for (int first = 1; first <= limit; first *= 2) {
      blocks.add(new OffspringBlock(first, first, Math.min(limit, 2 * first - 1), exponent));
    }
    return blocks;
  }

  double weight() {
    return length * StrictMath.pow(first, -exponent);
  }

  /** The λ of one proposal, or 0 if it is void. */
  int propose(RandomStream random) {
    int offspring = first + random.nextInt(length);
    return random.nextDouble() < chanceToKeep(offspring) ? offspring : 0;
  }

  private double chanceToKeep(int offspring) {
    return offspring > last ? 0 : StrictMath.pow((double) first / offspring, exponent);
  }

  /** Spends 2λ evaluations on each proposal, in time of about the square root of their number. */
  void spendOn(long proposals, Parent parent) {
    spendOn(proposals, first, length, 0, 1, parent);
  }

  /**
   * Each proposal has a uniform λ in a range, and a uniform level from low to high. It is kept if
   * its level is below λ's chance. The chances at the range's ends settle most proposals, and only
   * those with a level between the two are dealt to the range's halves.
   */
  private void spendOn(
      long proposals, int from, int width, double low, double high, Parent parent) {
    if (proposals == 0 || !parent.isSearching()) {
      return;
    }
    RandomStream random = parent.random();
    double least = Math.max(low, chanceToKeep(from + width - 1));
    double most = Math.min(high, chanceToKeep(from));
    long kept = Binomial.draw(proposals, (least - low) / (high - low), random);
    parent.spend(kept, 2L * from);
    // The binary digits of a uniform offset are fair and independent.
    for (int digit = 1; digit < width && kept > 0; digit *= 2) {
      parent.spend(Binomial.draw(kept, 0.5, random), 2L * digit);
    }
    parent.worked(20_000);
    if (least < most) {
      long open = Binomial.draw(proposals - kept, (most - least) / (high - least), random);
      long lower = Binomial.draw(open, 0.5, random);
      spendOn(lower, from, width / 2, least, most, parent);
      spendOn(open - lower, from + width / 2, width / 2, least, most, parent);
    }
  }
}

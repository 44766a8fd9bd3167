package org.jumpsweep.algorithm.ollga;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.sampler.CountLaw;

/** The binomial laws of a cell's iterations. Those that recur are kept for all its runs. */
final class FlipLaws {
  private static final int KEPT_SETTINGS = 32;
  private static final int KEPT_BITS = 64;

  final Tuning tuning;
  private final int n;
  private final @Nullable CountLaw[] flips = new CountLaw[KEPT_SETTINGS];
  private final @Nullable CountLaw[] taken = new CountLaw[KEPT_SETTINGS * KEPT_BITS];

  FlipLaws(Cell cell, Tuning tuning) {
    this.tuning = tuning;
    n = cell.n();
  }

  static long memoryBytes(Cell cell) {
    long taken = KEPT_SETTINGS * KEPT_BITS * (100 + 3L * Double.BYTES * KEPT_BITS / 2);
    return Parent.memoryBytes(cell, KEPT_SETTINGS + 8) + taken;
  }

  /** The law of the number of bits that every mutant flips. */
  CountLaw flips(Parent parent, int setting) {
    CountLaw law = setting < KEPT_SETTINGS ? flips[setting] : null;
    if (law == null) {
      law = CountLaw.binomial(n, tuning.mutationRate(setting));
      parent.worked(20L * law.size());
      if (setting < KEPT_SETTINGS) {
        flips[setting] = law;
      }
    }
    return law;
  }

  /**
   * The law of a child of the parent and a mutant. The two differ in {@code flips} bits, each of
   * which the child takes with the setting's bias.
   */
  OffspringLaw children(Parent parent, int setting, int flips, int mutantZeros) {
    int gained = (parent.zeros() + flips - mutantZeros) / 2;
    return OffspringLaw.flippingEach(
        parent, taken(setting, gained), taken(setting, flips - gained));
  }

  private CountLaw taken(int setting, int bits) {
    if (setting >= KEPT_SETTINGS || bits >= KEPT_BITS) {
      return CountLaw.binomial(bits, tuning.bias(setting));
    }
    CountLaw law = taken[setting * KEPT_BITS + bits];
    if (law == null) {
      law = CountLaw.binomial(bits, tuning.bias(setting));
      taken[setting * KEPT_BITS + bits] = law;
    }
    return law;
  }
}

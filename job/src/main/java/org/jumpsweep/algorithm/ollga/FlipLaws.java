package org.jumpsweep.algorithm.ollga;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.sampler.CountLaw;

/** The binomial laws of a cell's iterations. Those that recur are kept for all its runs. */
final class FlipLaws {
  private static final int KEPT_SETTINGS = 32;
  private static final int KEPT_BITS = 64;

  /** The heap for laws of the number of flips. Those that come first are likely to recur. */
  private static final long KEPT_BYTES = 16 << 20;

  final Tuning tuning;
  private final int n;
  private final Map<Integer, CountLaw> flips = new HashMap<>();
  private final @Nullable CountLaw[] taken;
  private long bytes;

  FlipLaws(Cell cell, Tuning tuning) {
    this.tuning = tuning;
    n = cell.n();
    int settings = Math.min(KEPT_SETTINGS, 1 + tuning.lastSettingUpTo(Double.POSITIVE_INFINITY));
    taken = new CountLaw[settings * KEPT_BITS];
  }

  /** For a tuning with so many settings. */
  static long memoryBytes(Cell cell, int settings) {
    long taken = KEPT_SETTINGS * KEPT_BITS * (100 + 3L * Double.BYTES * KEPT_BITS / 2);
    long flips = Math.min(KEPT_BYTES, Parent.memoryBytes(cell, settings));
    return Parent.memoryBytes(cell, 8) + flips + taken;
  }

  /** The law of the number of bits that every mutant flips. */
  CountLaw flips(Parent parent, int setting) {
    CountLaw law = flips.get(setting);
    if (law == null) {
      law = CountLaw.binomial(n, tuning.mutationRate(setting));
      parent.worked(20L * law.size());
      if (bytes < KEPT_BYTES) {
        bytes += 200 + 3L * Double.BYTES * law.size();
        flips.put(setting, law);
      }
    }
    return law;
  }

  /**
   * The law of a child of the parent and a mutant. The two differ in {@code flips} bits, each of
   * which the child takes with the setting's bias.
   */
  OffspringLaw children(Parent parent, int setting, int flips, int mutantZeros, double negligible) {
    int gained = (parent.zeros() + flips - mutantZeros) / 2;
    return OffspringLaw.flippingEach(
        parent, taken(setting, gained, negligible), taken(setting, flips - gained, negligible));
  }

  private CountLaw taken(int setting, int bits, double negligible) {
    if (setting >= KEPT_SETTINGS || bits >= KEPT_BITS || negligible > CountLaw.NEGLIGIBLE) {
      return CountLaw.binomial(bits, tuning.bias(setting), negligible);
    }
    CountLaw law = taken[setting * KEPT_BITS + bits];
    if (law == null) {
      law = CountLaw.binomial(bits, tuning.bias(setting));
      taken[setting * KEPT_BITS + bits] = law;
    }
    return law;
  }
}

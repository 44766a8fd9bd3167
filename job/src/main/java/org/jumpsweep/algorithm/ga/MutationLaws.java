package org.jumpsweep.algorithm.ga;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.cache.LastUsed;
import org.jumpsweep.algorithm.ga.population.NearIterations;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.algorithm.sampler.HeavyTailedFlips;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;

/** The distributions of mutation, which all runs of a cell share. */
final class MutationLaws {
  private static final LastUsed<Cell, MutationLaws> SHARED = new LastUsed<>(MutationLaws::new);

  final Cell cell;
  final Landscape landscape;
  final Ties ties;
  final boolean isHeavyTailed;

  private final double logFlip;
  private final double logStay;
  private final Map<Integer, Double> heavyLogChances = new HashMap<>();
  private @Nullable Flips flips;
  private @Nullable Flips farFlips;
  private @Nullable HeavyTailedFlips heavyFlips;
  private @Nullable EntryLaws entries;

  private MutationLaws(Cell cell) {
    this.cell = cell;
    landscape = Landscape.of(cell);
    ties = Ties.of(cell);
    isHeavyTailed = HeavyTail.isOn(cell);
    logFlip = StrictMath.log(cell.mutationRate());
    logStay = StrictMath.log1p(-cell.mutationRate());
  }

  static MutationLaws of(Cell cell) {
    return SHARED.of(cell);
  }

  /** Whether the rate is high enough for mutation to go word by word. */
  static boolean areDense(Cell cell) {
    return !HeavyTail.isOn(cell) && Flips.areDense(cell);
  }

  /** The logarithm of the chance that the bits that flip are one of some sets of equal size. */
  double logChance(double logSets, int size) {
    if (isHeavyTailed) {
      return logSets
          + heavyLogChances.computeIfAbsent(
              size, bits -> HeavyTail.logChanceOfFlipping(cell, bits));
    }
    return logSets + times(size, logFlip) + times(cell.n() - size, logStay);
  }

  /** A power's logarithm, with 0^0 = 1 for the rates 0 and 1. */
  private static double times(int exponent, double log) {
    return exponent == 0 ? 0 : exponent * log;
  }

  /** The chance that mutation flips exactly the zeros of a string with this many. */
  double optimumChance(int zeros) {
    return StrictMath.exp(Math.min(0, logChance(0, zeros)));
  }

  /** For a cell without β. */
  Flips flips() {
    if (flips == null) {
      flips = new Flips(cell);
    }
    return flips;
  }

  /** For a cell with {@link NearIterations}. */
  Flips farFlips() {
    if (farFlips == null) {
      farFlips = new Flips(cell, NearIterations.farBits(cell));
    }
    return farFlips;
  }

  /** For a cell with β. */
  HeavyTailedFlips heavyFlips() {
    if (heavyFlips == null) {
      heavyFlips = new HeavyTailedFlips(cell.n(), HeavyTail.BETA.number(cell), (int) cell.chi());
    }
    return heavyFlips;
  }

  EntryLaws entries() {
    if (entries == null) {
      entries = new EntryLaws(this);
    }
    return entries;
  }
}

package org.jumpsweep.algorithm.ga;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ga.population.NearIterations;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.algorithm.sampler.HeavyTailedFlips;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.cache.LastUsed;

/** The distributions of mutation, and all else that the runs of a cell share. */
final class MutationLaws {
  static final LastUsed<Cell, MutationLaws> SHARED = new LastUsed<>(MutationLaws::new);

  final Cell cell;
  final Landscape landscape;
  final int plateauRank;
  final boolean isPlateauIsolated;
  final Representation representation;
  final Ties ties;

  /** Absent with β. */
  final @Nullable Flips flips;

  /** For {@link NearIterations}; absent where those would not be exact, or not pay. */
  final @Nullable Flips farFlips;

  private final double logFlip;
  private final double logStay;
  private final Map<Integer, Double> heavyLogChances = new HashMap<>();
  private @Nullable HeavyTailedFlips heavyFlips;
  private @Nullable EntryLaws entries;

  private MutationLaws(Cell cell) {
    this.cell = cell;
    landscape = Landscape.of(cell);
    plateauRank = landscape.rank(cell.k());
    isPlateauIsolated = landscape.isIsolated(cell.k());
    representation = Representation.of(cell);
    ties = Ties.of(cell);
    flips = HeavyTail.isOn(cell) ? null : new Flips(cell);
    int near = Long.SIZE + landscape.mostZeros(plateauRank);
    boolean isNearRare = near < cell.n() && near * cell.mutationRate() < RowEngine.WAIT_BELOW;
    farFlips =
        flips != null && ties == Ties.UNIFORM && !isPlateauIsolated && isNearRare
            ? new Flips(cell, cell.n() - near)
            : null;
    logFlip = StrictMath.log(cell.mutationRate());
    logStay = StrictMath.log1p(-cell.mutationRate());
  }

  /** The logarithm of the chance that the bits that flip are one of some sets of equal size. */
  double logChance(double logSets, int size) {
    if (flips == null) {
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

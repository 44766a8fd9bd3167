package org.jumpsweep.algorithm.ga;

import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.PackedZeros;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;
import org.jumpsweep.algorithm.ga.population.ZeroLists;
import org.jumpsweep.algorithm.ga.population.ZeroMasks;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;

/**
 * How a cell's population is stored on the plateau. Each takes O(μk) memory. They draw different
 * random numbers, so every number in here decides trajectories.
 */
enum Representation {
  /** {@link ZeroMasks}. */
  MASKS,
  /** {@link PackedZeros}. */
  PACKED,
  /** {@link ZeroLists}. */
  LISTS,
  /** {@link BitRows}, as on the climb. It is the cheapest only where n is O(k). */
  ROWS;

  /** Beyond this, crossing masks word by word is no faster than {@link PackedZeros}. */
  private static final int MOST_WORDS = 8;

  /** Masks are made from a list of all zeros, which may be 32 times their size. */
  private static final long MOST_LISTED = 1 << 24;

  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** The zeros that a tie rule can index, the offspring's included. */
  private static final long MOST_INDEXED = 1 << 29;

  /** The cheapest for a diverse population, by measured nanoseconds per evaluation. */
  static Representation of(Cell cell) {
    long mostZeros = cell.algorithm().isAlgorithm1() ? LONGEST_ARRAY : MOST_INDEXED - cell.k();
    // The others hold individuals with exactly k zeros.
    if (!Landscape.of(cell).isIsolated(cell.k())) {
      return ROWS;
    }
    // With β, the entry laws for a large k would take longer to compute than they save.
    if ((long) cell.mu() * cell.k() > mostZeros
        || (HeavyTail.isOn(cell) && cell.k() > EntryLaws.EAGER_UP_TO)) {
      return ROWS;
    }
    if (ZeroMasks.mostWords(cell) <= MOST_WORDS && (long) cell.mu() * cell.k() <= MOST_LISTED) {
      return MASKS;
    }
    double chi = Math.min(1, cell.chi());
    double rows = 20 + 20 * chi + cell.n() / 64.0;
    // Roughly the ceiling of the entry laws: the share of iterations that are not skipped.
    double tried = cell.k() <= EntryLaws.EAGER_UP_TO ? 1 - 0.6 * chi : 1;
    if (PackedZeros.fits(cell)) {
      return tried * (20 + 4 * cell.k()) <= rows ? PACKED : ROWS;
    }
    return tried * (30 + 9.0 * cell.k()) <= rows ? LISTS : ROWS;
  }

  /** A population from the sorted zeros of each individual in turn, labelled below n and μk. */
  PlateauPopulation populate(Cell cell, RandomStream random, int[] zeros) {
    return switch (this) {
      case MASKS -> new ZeroMasks(cell, random, zeros);
      case PACKED -> new PackedZeros(cell, random, zeros);
      case LISTS -> new ZeroLists(cell, random, zeros);
      case ROWS -> throw new IllegalStateException("Rows have an engine of their own");
    };
  }
}

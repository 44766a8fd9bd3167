package org.jumpsweep.estimate.levels;

import java.io.Serializable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * How much one measurement by {@link Excursions} does. Its bias falls in inverse proportion to the
 * first three numbers, and exponentially with the fourth.
 *
 * @param size in each pass a milestone gets at most the steps of about so many longest excursions
 * @param outcomes so many that stay and so many that fall end a milestone's work early
 * @param sample the populations kept of a flow. Too few become alike over the passes.
 * @param warmUpPasses the passes that are not counted
 * @param generations the longest excursion, in generations of μ steps
 */
public record Resolution(
    double size, int outcomes, int sample, int warmUpPasses, int countedPasses, int generations)
    implements Serializable {
  /** The {@link #coarser} resolution has about this many times a small bias, or more. */
  public static final int MAGNIFICATION = 4;

  private static final int LEAST_OUTCOMES = 16;
  private static final int LEAST_SAMPLE = 400;
  private static final int LEAST_GENERATIONS = 96;

  /** An excursion's length, in multiples of the time for which a mutant's fate is usually open. */
  private static final int SETTLING_TIMES = 3;

  /** The most zeros in a sample, which keeps a chunk within some hundred MB. */
  private static final int MOST_ZEROS = 2_000_000;

  public static Resolution of(Cell cell, int size) {
    int warmUp = warmUpPasses(cell);
    int outcomes = Math.max(LEAST_OUTCOMES, size / 4);
    int counted = 2 * ((warmUp + 2) / 3);
    return new Resolution(
        size, outcomes, sample(cell, 4L * size), warmUp, counted, generations(cell));
  }

  /** Fewer would take young mutants for settled, and their deaths for the loss of an old level. */
  static int generations(Cell cell) {
    return Math.max(LEAST_GENERATIONS, SETTLING_TIMES * SpeciesWalk.generationsToSettle(cell));
  }

  /**
   * At a small n the level changes many times while a population settles, and it takes up to two
   * passes to carry it over one change. The first two changes were measured to take twice as many.
   */
  public static int warmUpPasses(Cell cell) {
    double flips = cell.mu() * cell.k() * cell.mutationRate();
    int changes = (int) Math.round(generations(cell) * flips);
    return 4 + 2 * changes + 2 * Math.min(2, changes);
  }

  private static int sample(Cell cell, long wanted) {
    return (int) Math.max(LEAST_SAMPLE, Math.min(wanted, MOST_ZEROS / (cell.mu() * cell.k())));
  }

  /** A quarter of the size and half of the passes. */
  public Resolution coarser() {
    return new Resolution(
        size / MAGNIFICATION,
        outcomes / MAGNIFICATION,
        sample / MAGNIFICATION,
        warmUpPasses / 2,
        countedPasses / 2,
        generations);
  }

  /** Twice the size and twice the passes. */
  public Resolution finer(Cell cell) {
    int kept = sample(cell, 2L * sample);
    return new Resolution(
        2 * size, 2 * outcomes, kept, 2 * warmUpPasses, 2 * countedPasses, generations);
  }

  /** About how many steps it takes. */
  public double steps(Cell cell) {
    double passes = warmUpPasses + countedPasses;
    return passes * 2.5 * cell.k() * size * generations * cell.mu();
  }
}

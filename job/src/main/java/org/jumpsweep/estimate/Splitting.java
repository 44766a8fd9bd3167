package org.jumpsweep.estimate;

import java.util.List;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Repeats;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.estimate.levels.Breeder;
import org.jumpsweep.estimate.levels.Cycle;
import org.jumpsweep.kernel.Cell;

/**
 * The runtime from the plateau by renewal. All populations of one species are alike, so the
 * expected iterations are those of a {@link Cycle} divided by its chance of success.
 */
record Splitting(Cell cell, int size) implements Experiment {
  /** Beyond this, success hangs on populations that even splitting meets too seldom. */
  static final int MAX_K = 20;

  /** Keeps thousands of copies of a population within 200 MB. */
  static final int MAX_ZEROS = 2500;

  static final String LIMITS = "splitting needs k <= " + MAX_K + " and mu * k <= " + MAX_ZEROS;

  /** Whole estimates take about this multiple of the guess by which their chunks are sized. */
  private static final int STEPS_PER_GUESSED = 3;

  private static final int LEAST_SIZE = 24;
  private static final double CHUNK_STEPS = 2e7;

  static Estimator estimator(Cell cell, double relError) {
    Splitting splitting = new Splitting(cell, size(cell, relError));
    return new Averaging(Method.SPLITTING, splitting, splitting::pool);
  }

  static boolean fits(Cell cell) {
    return cell.k() <= MAX_K && cell.mu() * cell.k() <= MAX_ZEROS;
  }

  /** A guess of the steps that the default error takes. */
  static double steps(Cell cell) {
    int leastWalkers = Repeats.LEAST_CHUNKS * LEAST_SIZE;
    return STEPS_PER_GUESSED * leastWalkers * CostGuess.splittingStepsPerWalker(cell);
  }

  /**
   * The errors of the stages multiply, so a larger k needs more walkers to keep a chunk's result
   * from being skewed. A small target error gets larger chunks rather than very many.
   */
  static int size(Cell cell, double relError) {
    double forStages = LEAST_SIZE * Math.max(1, cell.k() * cell.k() / 25.0);
    double forError = forStages * (0.05 / relError) * (0.05 / relError);
    double forTime = CHUNK_STEPS / CostGuess.splittingStepsPerWalker(cell);
    double forMemory = LEAST_SIZE * (MAX_ZEROS + 30.0) / (cell.mu() * cell.k() + 30);
    return (int) Math.min(forMemory, Math.max(forStages, Math.min(forError, forTime)));
  }

  @Override
  public double[] perform(long seed, Work work) {
    return new Cycle(new Breeder(cell, seed), size, work).measure();
  }

  PooledMean pool(List<double[]> cycles) {
    return PooledMean.ofRatio(cycles).plus(cell.mu());
  }
}

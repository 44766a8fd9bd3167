package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Repeats;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.estimate.levels.Breeder;
import org.jumpsweep.estimate.levels.Excursions;
import org.jumpsweep.estimate.levels.Flows;
import org.jumpsweep.estimate.levels.Resolution;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Rivals;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * The runtime from the plateau, from the flows between levels that short {@link Excursions} show.
 * Unlike {@link Splitting} it never waits for diversity to be lost altogether.
 *
 * <p>It is biased, by its finite samples and by what it has not yet forgotten of its first passes.
 * So each chunk also measures with a coarser resolution, which magnifies both. How far the two
 * values lie apart tells the bias, and that counts in the error.
 */
record Milestoning(Cell cell, Resolution resolution) implements Experiment {
  // A result is two tables of flows, in this order.
  static final int FINE = 0;
  static final int COARSE = 1;

  /** Beyond this, pairs with no zero in common may be too rare to meet without splitting. */
  private static final int MAX_K = 8;

  /** Keeps all flows within the range of a double. */
  private static final int MAX_LOG10_RUNTIME = 100;

  /** A chunk's size is this over μ · warm-up passes, which makes it about 10^7 · k steps long. */
  private static final double EFFORT = 25_600;

  private static final int LARGEST_SIZE = 200;

  /** Each takes an eighth of the fine measurement's steps. */
  private static final int COARSE_PER_CHUNK = 2;

  Averaging averaging() {
    return new Averaging(Method.MILESTONING, this, this::pool);
  }

  /** Why this cell is not covered from the plateau, if it is not. */
  static Optional<String> obstacle(Cell cell) {
    if (cell.k() > MAX_K
        || cell.mu() * cell.k() > Splitting.MAX_ZEROS
        || cell.n() < 2 * cell.mu() * cell.k() * Math.max(1, cell.chi())) {
      return Optional.of(
          "milestoning needs k <= %s, mu * k <= %s and n >= 2 * mu * k * max(1, chi)"
              .formatted(MAX_K, Splitting.MAX_ZEROS));
    }
    if (SpeciesWalk.hasBarrier(cell) || Rivals.log10MutationOnly(cell) > MAX_LOG10_RUNTIME) {
      return Optional.of("at this chi, mutants spread too rarely for milestoning to see it");
    }
    return Optional.empty();
  }

  /**
   * The size grows as the error asked for shrinks. Where there are many passes, their flows add up
   * and each may be smaller, as far as the bias allows.
   */
  static Milestoning forError(Cell cell, double relError) {
    double usual = Math.min(LARGEST_SIZE, EFFORT / (cell.mu() * Resolution.warmUpPasses(cell)));
    double forError = Math.max(1, Math.min(10, EstimateRequest.DEFAULT.relError() / relError));
    double forBias = 1 / Math.min(0.125, relError);
    int size = (int) Math.round(Math.min(1e6, Math.max(usual * forError, forBias)));
    return new Milestoning(cell, Resolution.of(cell, size));
  }

  /** A guess of the steps of the fewest chunks that can converge. */
  double leastSteps() {
    return Repeats.LEAST_CHUNKS
        * (resolution.steps(cell) + COARSE_PER_CHUNK * resolution.coarser().steps(cell));
  }

  @Override
  public double[] perform(long seed, Work work) {
    Flows coarse = new Flows(cell.k());
    for (int i = 1; i <= COARSE_PER_CHUNK; i++) {
      Breeder breeder = new Breeder(cell, seed + i);
      coarse.add(1, new Excursions(breeder, resolution.coarser(), work).measure());
    }
    Flows fine = new Excursions(new Breeder(cell, seed), resolution, work).measure();
    return Stream.of(fine, coarse).flatMapToDouble(Flows::numbers).toArray();
  }

  PooledMean pool(List<double[]> chunks) {
    PooledMean fine = solve(chunks, FINE);
    double bias = apart(fine, solve(chunks, COARSE)) / (Resolution.MAGNIFICATION - 1);
    return fine.withFurtherError(bias).plus(cell.mu());
  }

  /** By what share the two values lie apart beyond three standard errors; negative if by none. */
  double disagreement(List<double[]> chunks) {
    PooledMean fine = solve(chunks, FINE);
    PooledMean coarse = solve(chunks, COARSE);
    return apart(fine, coarse) - 3 * StrictMath.hypot(fine.relError(), coarse.relError());
  }

  private static double apart(PooledMean one, PooledMean other) {
    return Math.abs(one.log10Value() - other.log10Value()) / Log10.of(Math.E);
  }

  /** All chunks' flows are solved together. The jackknife leaves out each in turn for the error. */
  PooledMean solve(List<double[]> chunks, int part) {
    Flows all = new Flows(cell.k());
    chunks.forEach(chunk -> all.add(1, Flows.read(cell.k(), chunk, part)));
    double log10Iterations = all.log10Iterations();
    double[] residuals = new double[chunks.size()];
    for (int i = 0; i < residuals.length; i++) {
      Flows others = all.copy();
      others.add(-1, Flows.read(cell.k(), chunks.get(i), part));
      double change = (log10Iterations - others.log10Iterations()) / Log10.of(Math.E);
      residuals[i] = change * (residuals.length - 1) / residuals.length;
    }
    return PooledMean.of(log10Iterations, residuals).withFurtherError(all.errorOfUnseenLosses());
  }
}

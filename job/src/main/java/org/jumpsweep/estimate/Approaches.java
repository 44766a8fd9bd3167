package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.algorithm.ga.FastGa;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.estimate.levels.Survivors;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Rivals;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * Runs from a uniform start, each until it finds the optimum or collapses to one species on the
 * plateau. A step is an evaluation.
 *
 * @param weighted whether runs that reach the plateau go on as {@link Survivors}; if not, they stay
 *     in the kernel, and a collapse has the weight 1
 */
record Approaches(Cell cell, int runs, boolean weighted) implements Experiment {
  // A result sums over the runs: their evaluations, the weights of collapses, and those squared.
  static final int EVALUATIONS = 0;
  static final int COLLAPSES = 1;
  static final int SQUARES = 2;

  private static final int MOST_RUNS = 256;

  /** Weights pay where one species draws the population, so that only success averts a collapse. */
  static Approaches of(Cell cell) {
    return new Approaches(cell, MOST_RUNS, SpeciesWalk.hasBarrier(cell) && Splitting.fits(cell));
  }

  Approaches withRuns(int count) {
    return new Approaches(cell, count, weighted);
  }

  @Override
  public double[] perform(long seed, Work work) {
    Survivors survivors = weighted ? new Survivors(cell, seed + runs, leastWeight()) : null;
    double[] sums = new double[3];
    for (int run = 0; run < runs; run++) {
      work.checkLimit();
      FastGa ga = new FastGa(cell, seed + run, work.left(), Probes.NONE, work.continued());
      Optional<int[]> zeros = weighted ? ga.runToPlateau() : Optional.empty();
      boolean arrived = weighted ? zeros.isPresent() : ga.runToOneSpecies();
      work.add(ga.outcome().evaluations());
      sums[EVALUATIONS] += (double) ga.outcome().evaluations();
      double collapse = arrived ? 1 : 0;
      if (!arrived && !ga.outcome().solved()) {
        throw new Work.LimitMet();
      } else if (arrived && survivors != null) {
        Survivors.Weighted future = survivors.follow(zeros.orElseThrow(), work);
        sums[EVALUATIONS] += future.iterations();
        collapse = future.collapse();
      }
      sums[COLLAPSES] += collapse;
      sums[SQUARES] += collapse * collapse;
    }
    return sums;
  }

  /** A collapse with less weight costs at most some climbs, even if mutation alone must jump. */
  private double leastWeight() {
    double log10Weight = Log10.of(10 * CostGuess.climb(cell)) - Rivals.log10MutationOnly(cell);
    return Log10.value(Math.max(-100, Math.min(-2, log10Weight)));
  }
}

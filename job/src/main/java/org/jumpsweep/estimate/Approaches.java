package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.algorithm.ga.Approach;
import org.jumpsweep.algorithm.ga.Climb;
import org.jumpsweep.estimate.chunks.Measure;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.estimate.levels.Survivors;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.Log10;
import org.jumpsweep.theory.Rivals;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * So many runs from a uniform start, each until it finds the optimum or collapses to one species on
 * the plateau. A step is an evaluation.
 *
 * @param weighted whether runs that reach the plateau go on as {@link Survivors}; if not, they stay
 *     in the kernel, and a collapse has the weight 1
 */
record Approaches(Cell cell, int runs, boolean weighted) implements Measure {
  // A measurement's numbers: sums over its runs, of which the last is of the squared weights.
  static final int EVALUATIONS = 0;
  static final int COLLAPSES = 1;
  static final int SQUARES = 2;

  /** Millions of short runs may be needed, and a chunk for each would be too many to keep. */
  private static final double CHUNK_EVALUATIONS = 1e5;

  private static final int MOST_RUNS = 256;

  /** Weights pay where one species draws the population, so that only success averts a collapse. */
  static Approaches of(Cell cell) {
    double runs = CHUNK_EVALUATIONS / CostGuess.climb(cell);
    boolean weighted = SpeciesWalk.hasBarrier(cell) && Splitting.fits(cell);
    return new Approaches(cell, (int) Math.max(1, Math.min(MOST_RUNS, runs)), weighted);
  }

  @Override
  public Optional<double[]> measure(int index, Work work) {
    long seed = Measure.firstSeed(index);
    Optional<Survivors> survivors =
        weighted ? Optional.of(new Survivors(cell, seed + runs, leastWeight())) : Optional.empty();
    double[] sums = new double[SQUARES + 1];
    for (int run = 0; run < runs; run++) {
      boolean ended =
          work.left() > 0
              && (survivors.isPresent()
                  ? addWeighted(seed + run, survivors.get(), work, sums)
                  : addPlain(seed + run, work, sums));
      if (!ended) {
        return Optional.empty();
      }
    }
    return Optional.of(sums);
  }

  private boolean addPlain(long seed, Work work, double[] sums) {
    Approach approach = Approach.run(cell, seed, work.left(), work.continued());
    work.add(approach.outcome().evaluations());
    add((double) approach.outcome().evaluations(), approach.collapsed() ? 1 : 0, sums);
    return approach.collapsed() || approach.outcome().solved();
  }

  private boolean addWeighted(long seed, Survivors survivors, Work work, double[] sums) {
    Climb climb = Climb.run(cell, seed, work.left(), work.continued());
    work.add(climb.outcome().evaluations());
    add((double) climb.outcome().evaluations(), 0, sums);
    Optional<Survivors.Weighted> rest =
        climb.zeros().flatMap(zeros -> survivors.follow(zeros, work));
    rest.ifPresent(onPlateau -> add(onPlateau.iterations(), onPlateau.collapse(), sums));
    return rest.isPresent() || climb.outcome().solved();
  }

  private static void add(double evaluations, double collapse, double[] sums) {
    sums[EVALUATIONS] += evaluations;
    sums[COLLAPSES] += collapse;
    sums[SQUARES] += collapse * collapse;
  }

  /** A collapse with less weight costs at most some climbs, even if mutation alone must jump. */
  private double leastWeight() {
    double log10Weight = Log10.of(10 * CostGuess.climb(cell)) - Rivals.log10MutationOnly(cell);
    return Log10.value(Math.max(-100, Math.min(-2, log10Weight)));
  }
}

package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.algorithm.ga.Approach;
import org.jumpsweep.estimate.chunks.Measure;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;

/**
 * So many runs from a uniform start, each until it finds the optimum or collapses to one species on
 * the plateau. A step is an evaluation.
 */
record Approaches(Cell cell, int runs) implements Measure {
  // A measurement's numbers: sums over its runs.
  static final int EVALUATIONS = 0;
  static final int COLLAPSES = 1;

  /** Millions of short runs may be needed, and a chunk for each would be too many to keep. */
  private static final double CHUNK_EVALUATIONS = 1e5;

  private static final int MOST_RUNS = 256;

  static Approaches of(Cell cell) {
    double runs = CHUNK_EVALUATIONS / CostGuess.climb(cell);
    return new Approaches(cell, (int) Math.max(1, Math.min(MOST_RUNS, runs)));
  }

  @Override
  public Optional<double[]> measure(int index, Work work) {
    int collapses = 0;
    for (int run = 0; run < runs; run++) {
      if (work.left() == 0) {
        return Optional.empty();
      }
      long seed = Measure.firstSeed(index) + run;
      Approach approach = Approach.run(cell, seed, work.left(), work.continued());
      work.add(approach.outcome().evaluations());
      if (approach.collapsed()) {
        collapses++;
      } else if (!approach.outcome().solved()) {
        return Optional.empty();
      }
    }
    return Optional.of(new double[] {(double) work.steps(), collapses});
  }
}

package org.jumpsweep.estimate;

import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.Repeats;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.stats.Log10;

/** A fixed number of whole runs of any algorithm. A step is an evaluation. */
record DirectRuns(Cell cell, int runs) implements Experiment {
  private static final int LEAST_RUNS = 4;
  private static final int MOST_RUNS = 4096;

  /** No estimate converges on fewer. */
  static final int FEWEST_RUNS = LEAST_RUNS * Repeats.LEAST_CHUNKS;

  /** Runtimes are about exponential, so an error e takes 1/e² runs: some hundred chunks' worth. */
  static DirectRuns forError(Cell cell, double relError) {
    double runs = 1 / (100 * relError * relError);
    return new DirectRuns(cell, (int) Math.max(LEAST_RUNS, Math.min(MOST_RUNS, runs)));
  }

  @Override
  public double[] perform(long seed, Work work) {
    for (int run = 0; run < runs; run++) {
      work.checkLimit();
      Run made = Kernel.run(cell, seed + run, work.left(), Probes.NONE, work.continued());
      work.add(made.outcome().evaluations());
      if (!made.outcome().solved()) {
        throw new Work.LimitMet();
      }
    }
    return new double[] {Log10.of((double) work.steps()), Log10.of(runs)};
  }
}

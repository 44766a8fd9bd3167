package org.jumpsweep.algorithm.single;

import java.util.List;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Samples;

/** Compares two samples of runs in distribution. */
public final class Agreement {
  /** Odd, so that it ends in the middle of most iterations of the (1+(λ,λ)) GA. */
  public static final long BUDGET = 1501;

  private Agreement() {}

  /** The larger {@link Samples#smirnovScore} of the runtimes and of the times to the plateau. */
  public static double score(List<Outcome> first, List<Outcome> second) {
    // A literal run is stopped inside its last evaluation, before that could change its parent.
    return Math.max(
        Samples.smirnovScore(first, second, run -> run.solved() ? run.evaluations() : BUDGET + 1),
        Samples.smirnovScore(first, second, run -> run.plateauEvaluations().orElse(BUDGET)));
  }
}

package org.jumpsweep.algorithm.ollga;

import org.jumpsweep.algorithm.ElitistParent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Trials;

/** What is known of every (1+(λ,λ)) GA, however it chooses λ. */
interface OllgaKnowledge extends ElitistParent {
  /** A mutant that is fitter than the parent does not replace it. */
  @Override
  default Outcome trialRun(Cell trial, long seed, long maxEvaluations, Heartbeat heartbeat) {
    return Trials.byProgress(trial, seed, maxEvaluations, heartbeat);
  }
}

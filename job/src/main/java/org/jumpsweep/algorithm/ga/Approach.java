package org.jumpsweep.algorithm.ga;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;

/**
 * A run up to the first moment at which its whole population is one species on the plateau. From
 * there it would go on like a run with a plateau start.
 *
 * @param outcome unsolved, unless the optimum came before that moment
 * @param collapsed whether that moment ended the run, and not the optimum or the budget
 */
public record Approach(Outcome outcome, boolean collapsed) {
  public static Approach run(Cell cell, long seed, long maxEvaluations, Heartbeat heartbeat) {
    return new FastGa(cell, seed, maxEvaluations, Probes.NONE, heartbeat).approach();
  }
}

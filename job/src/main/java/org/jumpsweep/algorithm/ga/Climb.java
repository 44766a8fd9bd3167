package org.jumpsweep.algorithm.ga;

import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;

/**
 * A run from a uniform start until its whole population is on the plateau.
 *
 * @param outcome unsolved, unless the optimum came first
 * @param zeros each individual's k zeros in turn, at positions labelled below n and μk; empty if
 *     the optimum or the budget ended the run
 */
public record Climb(Outcome outcome, Optional<int[]> zeros) {
  public static Climb run(Cell cell, long seed, long maxEvaluations, Heartbeat heartbeat) {
    return new FastGa(cell, seed, maxEvaluations, Probes.NONE, heartbeat).toPlateau();
  }
}
